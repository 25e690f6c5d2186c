import type { Internals } from '../registry/internals.ts';
import { windowOf } from './key-input.ts';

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
export function followFrameFocus({ dispatcher, input, target }: Internals, page: Document): FrameFocus {
  const { blur } = dispatcher;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let mayBeMove = false;

  const arrive = (): void => {
    clearTimeout(timer);
    timer = undefined;
  };
  // Taps hear a blur just before the dispatcher does. One from `pause` or `dispose` has no event, and is never held back.
  const untap = input.tap(({ type, target: view }) => {
    mayBeMove = type === 'blur' && Boolean(view) && page.hasFocus();
    return false;
  });
  dispatcher.blur = () => {
    arrive();
    if (mayBeMove) timer = setTimeout(dispatcher.blur);
    else blur();
    mayBeMove = false;
  };
  const view = target && windowOf(target);
  view?.addEventListener('focus', arrive);

  return {
    arrive,
    stop() {
      view?.removeEventListener('focus', arrive);
      untap();
      dispatcher.blur = blur;
      if (timer !== undefined) blur();
      arrive();
    },
  };
}
