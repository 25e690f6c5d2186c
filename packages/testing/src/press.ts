import {
  CTRL,
  isModifierKey,
  type KeyEventLike,
  type Layout,
  META,
  type Platform,
  pointerKeyOf,
  type Stroke,
} from '../../core/src/internal.ts';
import {
  eventOf,
  type Hold,
  holdsFor,
  type KeysToPress,
  keyboardFor,
  MODIFIER_KEYS,
  type PressOptions,
  strokeFor,
} from './key-event.ts';

/** What `press` needs of the registry that `createShortcuts` returns. */
export interface PressableRegistry {
  handle(event: KeyEventLike): boolean;
  getState(): { readonly platform: Platform; readonly layout: Layout | null; readonly ready: boolean };
}

/**
 * Presses and releases keys, modifiers included, as the registry's layout and platform would report them.
 * Returns whether the registry took the last step, at its keydown or its release.
 */
export function press(registry: PressableRegistry, keys: KeysToPress, options: PressOptions = {}): boolean {
  const state = registry.getState();
  if (!state.ready) throw new Error('The registry ignores keys until it is ready. Await shortcuts.ready first.');
  const keyboard = keyboardFor({
    layout: options.layout ?? state.layout,
    platform: options.platform ?? state.platform,
  });
  const { target } = options;

  let taken = false;
  const asPressed = ({ isDouble, ...hold }: Hold): Hold[] => (isDouble ? [hold, hold] : [hold]);
  for (const hold of holdsFor(keys, keyboard).flatMap(asPressed)) {
    const stroke = strokeFor(hold, keyboard);
    const modifiers = modifierStrokes(hold, keyboard.platform);
    for (const { down } of modifiers) registry.handle(eventOf('keydown', down, { target }));
    taken = registry.handle(eventOf('keydown', stroke, options));

    const releases = modifiers.map(({ up }) => up).reverse();
    // macOS sends no keyup for other keys while Command is down.
    if (!(keyboard.platform === 'mac' && hold.mods & META) || isModifierKey(stroke.key) || pointerKeyOf(stroke)) {
      // A modifier that is pressed alone is no longer held at its own keyup.
      releases.unshift({ ...stroke, mods: stroke.mods & hold.mods });
    }
    for (const up of releases) if (registry.handle(eventOf('keyup', up, { target }))) taken = true;
  }
  return taken;
}

/** The keydown and the keyup of each modifier of a step, in the order that they go down. */
function modifierStrokes({ mods, altGr }: Hold, platform: Platform): { down: Stroke; up: Stroke }[] {
  // Windows sends a ControlLeft keydown ahead of AltGr.
  const withControl = platform === 'windows' && altGr;
  const strokes: { down: Stroke; up: Stroke }[] = [];
  let held = 0;
  for (const [bit, key] of MODIFIER_KEYS) {
    if (!(mods & bit) && !(withControl && bit === CTRL)) continue;
    const up = { key, code: `${key}Left`, mods: held, altGr: false };
    held |= bit;
    strokes.push({ down: { ...up, mods: held }, up });
  }
  if (altGr) {
    const up = { key: 'AltGraph', code: 'AltRight', mods: withControl ? held & ~CTRL : held, altGr: false };
    strokes.push({ down: { ...up, altGr }, up });
  }
  return strokes;
}
