import {
  compileKeymap,
  isModifierKey,
  type KeyEventLike,
  parseCommands,
  strokeOf,
  wouldEdit,
} from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { type Internals, internalsOf } from '../registry/internals.ts';

/** Options of `terminalKeyHandler`. */
export interface TerminalOptions {
  /** Chords that stay with the terminal even if they are bound. Default: `TERMINAL_KEYS`. */
  reserved?: readonly string[];
}

/** The chords that a shell can least do without: signals, end of input, Escape's twin and line editing. */
export const TERMINAL_KEYS: readonly string[] = [
  'ctrl+c',
  'ctrl+d',
  'ctrl+z',
  'ctrl+\\',
  'ctrl+[',
  'ctrl+a',
  'ctrl+e',
  'ctrl+l',
  'ctrl+r',
  'ctrl+u',
  'ctrl+w',
];

const CAPTURING_PHASE = 1;

/** By registry, the keydowns that a terminal's handler has dealt with. */
const decisions = /* @__PURE__ */ new WeakMap<Internals, WeakSet<KeyEventLike>>();

/** Keeps the registry's own listener from a terminal's keys, whether it comes before the terminal or after it. */
function decidedBy(internals: Internals): WeakSet<KeyEventLike> {
  const known = decisions.get(internals);
  if (known) return known;
  const decided = new WeakSet<KeyEventLike>();
  decisions.set(internals, decided);
  const isOnItsWay = ({ type, target, eventPhase }: Partial<Event>): boolean =>
    eventPhase === CAPTURING_PHASE &&
    type === 'keydown' &&
    Boolean((target as Element).classList?.contains('xterm-helper-textarea')) &&
    !internals.store.getState().recording;
  internals.own(internals.input.tap((_, reported) => decided.has(reported) || isOnItsWay(reported as Partial<Event>)));
  return decided;
}

/**
 * Makes the function for xterm.js's `attachCustomKeyEventHandler`. It runs a bound chord once and keeps it from the
 * terminal. All other keys, and those that type, edit or are reserved, go to the terminal alone.
 */
export function terminalKeyHandler(
  shortcuts: Shortcuts,
  { reserved = TERMINAL_KEYS }: TerminalOptions = {},
): (event: KeyEventLike) => boolean {
  const internals = internalsOf(shortcuts);
  const { store, catalog, resolver, dispatcher, input, target } = internals;
  // A terminal sends what a key types, so its Ctrl+C is the typed one whatever the preference.
  const definition = { title: '', keys: reserved, match: 'typed' } as const;
  const kept = parseCommands({ reserved: definition }, store.getState().platform);
  const sequence = kept[0]?.defaults.find((keys) => keys.includes(' '));
  if (sequence) throw new Error(`"${sequence}" is a sequence, and cannot be reserved. Reserve its first chord.`);
  const decided = decidedBy(internals);
  /** The keys whose last keydown went to the app. */
  const taken = new Set<string | undefined>();

  const isForTerminal = (event: KeyEventLike): boolean => {
    const pending = dispatcher.pending();
    if (pending && resolver.offer(event, pending.offer.step)?.continues) return false;
    const keymap = catalog.keymap();
    const stroke = strokeOf(event);
    if (wouldEdit(stroke, keymap) || (stroke.key === 'Escape' && !stroke.mods)) return true;
    return keymap.memo(kept, () => compileKeymap(keymap, kept)).match(stroke).ends.length > 0;
  };

  const takes = (reported: KeyEventLike, isHeld: boolean): boolean => {
    const event = input.correct(reported);
    if (!event || store.getState().paused) return false;
    if (!isHeld && isForTerminal(event)) {
      // The key may run nothing, but like any other it ends a sequence.
      dispatcher.keydown({ key: 'Unidentified', repeat: event.repeat });
      return false;
    }
    const took = (input.handle(reported) || isHeld) && !isModifierKey(event.key ?? '');
    // Text in the terminal's hidden field would be sent, even if the handler asked to keep the default.
    if (took && wouldEdit(strokeOf(event), catalog.keymap())) event.preventDefault?.();
    return took;
  };

  return (event) => {
    const { type = 'keydown' } = event;
    const code = event.code || event.key;
    if (type === 'keyup') {
      if (!target) input.handle(event);
      return !taken.delete(code);
    }
    if (type === 'keydown') {
      taken[takes(event, Boolean(event.repeat) && taken.has(code)) ? 'add' : 'delete'](code);
      decided.add(event);
    }
    return !taken.has(code);
  };
}
