import { type Install, makeChords } from './chords.ts';

/** Sends `count` keydowns and returns the milliseconds that they took. */
export type PressTimer = (kind: 'typing' | 'bound', count: number) => number;

function initOf(key: string, ctrlKey = false): KeyboardEventInit {
  const keyCode = key.toUpperCase().charCodeAt(0);
  const code = key === ' ' ? 'Space' : `Key${key.toUpperCase()}`;
  return { key, code, keyCode, which: keyCode, ctrlKey, bubbles: true, cancelable: true, composed: true };
}

const PRESSES = { typing: [...'the quick brown fox'].map((key) => initOf(key)), bound: [initOf('k', true)] };

/** Installs a library in this frame, with focus in a `tag` if one is given. The timer throws unless each bound press ran once, and no typed one did. */
export function timerFor(install: Install, binds = true, tag?: string): (size: number) => PressTimer {
  return (size) => {
    let runs = 0;
    install(makeChords(size), (event) => {
      runs++;
      event?.preventDefault();
    });
    const target = tag ? document.body.appendChild(document.createElement(tag)) : document.body;
    return (kind, count) => {
      const inits = PRESSES[kind];
      runs = 0;
      const start = performance.now();
      for (let index = 0; index < count; index++)
        target.dispatchEvent(new KeyboardEvent('keydown', inits[index % inits.length]));
      const time = performance.now() - start;
      // Some libraries keep a list of the keys that are down.
      for (const init of inits) target.dispatchEvent(new KeyboardEvent('keyup', init));
      if (runs !== (binds && kind === 'bound' ? count : 0))
        throw new Error(`${count} ${kind} presses ran ${runs} handlers.`);
      return time;
    };
  };
}
