import { captureKeys, type Shortcuts } from '../../../renderer/src/internal.ts';
import { drawnPath } from '../navigation/flat-tree.ts';
import type { HintsModel } from './model.ts';
import { activate, type HintTarget } from './targets.ts';

/** Keeps the last key of a label, if it is held, from repeating into the field that it has focused. */
function swallowRepeats(view: Window, code: string | undefined): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const onKey = (event: KeyboardEvent): void => {
    if (event.code === code && event.repeat) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (event.code === code || event.type === 'keydown') listening.abort();
  };
  view.addEventListener('keydown', onKey, options);
  view.addEventListener('keyup', onKey, options);
}

/** Gives the keyboard to the hints until one is chosen or the user does something else. The result ends the round. */
export function playRound(
  shortcuts: Shortcuts,
  view: Window,
  model: HintsModel<HintTarget>,
  onEnd: () => void,
): () => void {
  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  const end = (): void => {
    if (listening.signal.aborted) return;
    listening.abort();
    release();
    onEnd();
  };
  const release = captureKeys(shortcuts, (event) => {
    if (event.type === 'blur') end();
    if (event.type === 'blur' || event.type === 'keyup') return;
    const outcome = model.press(event);
    if (!outcome) return;
    end();
    swallowRepeats(view, event.code);
    if (outcome.chosen) activate(outcome.chosen.element);
  });

  // An input method that composes all the same has the keys, so it ends the round.
  for (const type of ['pointerdown', 'wheel', 'resize', 'compositionstart']) view.addEventListener(type, end, options);
  // Only what moves a control counts: a log that scrolls by itself must not end the round.
  const ancestors = model.getState().hints.flatMap(({ target }) => drawnPath(target.element).slice(1));
  for (const scroller of new Set([view.document, ...ancestors])) {
    scroller.addEventListener('scroll', end, { ...options, capture: false });
  }
  return end;
}
