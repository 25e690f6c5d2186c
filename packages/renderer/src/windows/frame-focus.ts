import { windowOf } from '../events.ts';
import type { Listening } from '../registry/parts.ts';

/** Tells a move of focus between a page and its frames from a loss of focus. */
export interface FrameFocus {
  /** A window that the registry listens in has got focus. */
  arrive(): void;
  stop(): void;
}

/**
 * A window's blur drops the pending sequence and ends holds. While focus only moves to another window that the registry
 * listens in, the next keys still arrive, so this holds the blur back until it is clear that no such window got focus.
 */
export function followFrameFocus({ input, target }: Listening, page: Document): FrameFocus {
  let timer: ReturnType<typeof setTimeout> | undefined;

  const arrive = (): void => {
    clearTimeout(timer);
    timer = undefined;
  };
  const leave = (): void => {
    arrive();
    input.interrupt('blur');
  };
  const stopIntercepting = input.intercept(({ type, target: view }) => {
    if (type !== 'blur') return false;
    arrive();
    const mayBeMove = Boolean(view) && page.hasFocus();
    if (mayBeMove) timer = setTimeout(leave);
    return mayBeMove;
  });
  const view = target && windowOf(target);
  view?.addEventListener('focus', arrive);

  return {
    arrive,
    stop() {
      view?.removeEventListener('focus', arrive);
      stopIntercepting();
      if (timer !== undefined) leave();
    },
  };
}
