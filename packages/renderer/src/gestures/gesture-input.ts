import { BUTTONS, DOUBLE_TAPS, type KeyEventLike, WHEEL } from '../../../core/src/internal.ts';
import { windowOf, withFields } from '../events.ts';
import { createPointerInput, type PointerSink } from './pointer-input.ts';
import { createTapReader, type TapReader } from './taps.ts';

/** Hears mouse buttons, the wheel and double taps, each only while a binding or a recorder wants it. */
export interface GestureInput {
  /** Set while double taps are wanted. It must hear every keydown, keyup and blur. */
  readonly taps: TapReader | undefined;
  /** Presses and releases a double tap. Returns whether it was taken. */
  pressDouble(down: KeyEventLike): boolean;
  /** Takes a mousedown, a mouseup or a wheel event. */
  handle(event: KeyEventLike): boolean;
  /** Says which kinds the bindings have. */
  setBound(kinds: number): void;
  /** Hears every kind in the whole window, ahead of the page, until undone. */
  hearAll(): () => void;
  /** Listens on a target whenever that is wanted, until undone or until `signal` aborts. */
  listen(target: EventTarget, signal?: AbortSignal): () => void;
}

/** The keydowns and keyups of a registry. */
export interface KeySink extends Omit<PointerSink, 'early'> {
  /** Offers a keydown ahead of the page's listeners, if anything wants it then or if `always` is set. */
  early(down: KeyEventLike, always: boolean): boolean;
}

export function createGestureInput(sink: KeySink): GestureInput {
  const pointer = createPointerInput({ ...sink, early: (down) => sink.early(down, recorders > 0) });
  /** For each target, what brings its listeners up to date. */
  const refreshes = new Set<() => void>();
  let bound = 0;
  let recorders = 0;

  const wanted = (): number => (recorders ? BUTTONS | WHEEL | DOUBLE_TAPS : bound);
  const update = (): void => {
    gestures.taps?.reset();
    gestures.taps = wanted() & DOUBLE_TAPS ? createTapReader() : undefined;
    for (const refresh of refreshes) refresh();
  };

  const gestures = {
    taps: undefined as TapReader | undefined,
    handle: pointer.handle,
    pressDouble(down: KeyEventLike) {
      const isTaken = sink.keydown(down);
      return sink.keyup(withFields(down, { type: 'keyup' })) || isTaken;
    },
    setBound(kinds: number) {
      if (kinds === bound) return;
      bound = kinds;
      update();
    },
    hearAll() {
      recorders++;
      update();
      return () => {
        recorders--;
        update();
      };
    },
    listen(target: EventTarget, signal?: AbortSignal) {
      let stop: (() => void) | undefined;
      const refresh = (): void => {
        stop?.();
        stop = wanted() ? pointer.listen(recorders ? windowOf(target) : target, wanted(), signal) : undefined;
      };
      refresh();
      refreshes.add(refresh);
      signal?.addEventListener('abort', () => refreshes.delete(refresh));
      return () => {
        refreshes.delete(refresh);
        stop?.();
      };
    },
  };
  return gestures;
}
