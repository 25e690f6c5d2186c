import { pressOf, separateAltGr, strokeOf } from '../../../../core/src/internal.ts';
import type { Shortcuts } from '../../../../renderer/src/internal.ts';
import { type Modifier, modifiersOf } from './legends.ts';

/** Reports the modifiers that are held in a window, whenever they change. Returns its undo. */
export function watchModifiers(
  view: Window,
  shortcuts: Shortcuts,
  onChange: (held: readonly Modifier[]) => void,
): () => void {
  let last: readonly Modifier[] = [];

  const heldIn = (event: Event): Modifier[] => {
    const { layout, platform, recording } = shortcuts.getState();
    if (event.type === 'blur' || recording) return [];
    const reported = strokeOf(event);
    // The flag lags behind the AltGr key's own events.
    const altGr = reported.key === 'AltGraph' ? event.type === 'keydown' : reported.altGr;
    const stroke = separateAltGr({ ...reported, altGr }, layout, platform);
    const press = pressOf('', stroke.mods, stroke.altGr);
    const held = modifiersOf(platform).filter((name) => press[name]);
    // A capital in the search field is not a question about Shift.
    const isTyping = (event.composedPath()[0] as Element | undefined)?.matches?.('input, textarea');
    return isTyping && held.every((name) => name === 'shift' || name === 'altGr') ? [] : held;
  };

  const hear = (event: Event): void => {
    // The pointer only reveals a release that the system kept to itself.
    if (event.type === 'pointermove' && !last.length) return;
    if (event.type === 'blur' && event.target !== view) return;
    const held = heldIn(event);
    if (held.join() === last.join()) return;
    last = held;
    onChange(held);
  };

  const types = ['keydown', 'keyup', 'pointermove', 'blur'];
  for (const type of types) view.addEventListener(type, hear, { capture: true });
  return () => {
    for (const type of types) view.removeEventListener(type, hear, { capture: true });
  };
}
