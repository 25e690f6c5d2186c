import type { PressTimer } from './press-timer.ts';

const KINDS = ['typing', 'bound'] as const;
const BATCH_MS = 2;

interface Frame {
  name: string;
  time: PressTimer;
  /** The best microseconds per press so far. */
  typing: number;
  bound: number;
}

const frames: Frame[] = [];

/** Gives a library a frame of its own, so that no other listener sees its events. */
export function addFrame(name: string, size: number, script: string): void {
  const frame = document.body.appendChild(document.createElement('iframe')).contentWindow as typeof window;
  frame.performance.now = performance.now;
  frame.eval(script);
  frames.push({ name, time: Reflect.get(frame, 'bench').start(size), typing: Infinity, bound: Infinity });
}

/** Times one batch in every frame, so that noise reaches all of them alike. */
export function runRound(): void {
  for (const kind of KINDS) {
    for (const frame of frames) {
      const count = Math.max(2, Math.round((BATCH_MS * 1000) / frame[kind]));
      frame[kind] = Math.min(frame[kind], (frame.time(kind, count) * 1000) / count);
    }
  }
}

export function results(): Omit<Frame, 'time'>[] {
  return frames.map(({ name, typing, bound }) => ({ name, typing, bound }));
}
