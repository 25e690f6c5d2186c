import { pressOf, resolveAll, type Stroke } from '../../../../core/src/internal.ts';
import { seenFromOutside } from '../main-situation.ts';
import type { Runtime } from '../runtime.ts';

/** Runs what a grabbed press stands for. The OS reports no release, so a hold ends as soon as it has started. */
export function runGlobalPress(runtime: Runtime, stroke: Stroke, hasFocus: boolean): void {
  const keymap = runtime.keymap();
  const page = runtime.pages.active();
  const inside = runtime.situationIn(page);
  let contender = resolveAll(keymap, hasFocus ? inside : seenFromOutside(inside, keymap), [stroke]);

  // The OS keeps a grabbed press from the page, so in the app's own window it is handed over as the key that it is.
  if (hasFocus && page && contender?.handlers[0]?.process !== 'main') {
    const { ctrl: ctrlKey, shift: shiftKey, alt: altKey, meta: metaKey } = pressOf(stroke.code, stroke.mods);
    const event = { key: stroke.key, code: stroke.code, ctrlKey, shiftKey, altKey, metaKey };
    for (const type of ['keydown', 'keyup']) runtime.sendKey(page, { ...event, type }, 'global');
    return;
  }
  for (; contender; contender = contender.next()) {
    const { id, definition } = contender.binding.command;
    const isInMain = contender.handlers[0]?.process === 'main';
    if (isInMain ? runtime.handlers.run(id, definition.args) : runtime.run(id, page)) return;
  }
}
