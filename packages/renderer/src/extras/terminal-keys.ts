import {
  isModifierKey,
  type KeyEventLike,
  keyIdOf,
  reserveChords,
  strokeOf,
  wouldEdit,
} from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { declarationsOf, type Lifecycle, lifecycleOf, listeningOf } from '../registry/parts.ts';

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
const decisions = /* @__PURE__ */ new WeakMap<Lifecycle, WeakSet<KeyEventLike>>();

/** Keeps the registry's own listener from a terminal's keys, whether it comes before the terminal or after it. */
function decidedBy(shortcuts: Shortcuts): WeakSet<KeyEventLike> {
  const known = decisions.get(lifecycleOf(shortcuts));
  if (known) return known;
  const decided = new WeakSet<KeyEventLike>();
  decisions.set(lifecycleOf(shortcuts), decided);
  const isOnItsWay = ({ type, target, eventPhase }: Partial<Event>): boolean =>
    eventPhase === CAPTURING_PHASE &&
    type === 'keydown' &&
    Boolean((target as Element).classList?.contains('xterm-helper-textarea')) &&
    !shortcuts.getState().recording;
  lifecycleOf(shortcuts).untilDisposed(
    listeningOf(shortcuts).input.intercept(
      (_, reported) => decided.has(reported) || isOnItsWay(reported as Partial<Event>),
    ),
  );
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
  const { keymap } = declarationsOf(shortcuts);
  const { input, target } = listeningOf(shortcuts);
  const kept = new Set([reserved, ['escape']].flatMap((chords) => [...reserveChords(chords, keymap().platform)]));
  const decided = decidedBy(shortcuts);
  /** The keys whose last keydown went to the app. */
  const taken = new Set<string | undefined>();

  const takes = (reported: KeyEventLike, isHeld: boolean): boolean => {
    const event = input.correct(reported);
    if (!event || shortcuts.getState().paused) return false;
    const wasPrevented = reported.defaultPrevented;
    // A key that only ends a sequence is prevented, though no command takes it.
    const isConsumed = input.handle(reported, isHeld ? undefined : kept) || reported.defaultPrevented !== wasPrevented;
    const took = (isConsumed || isHeld) && !isModifierKey(event.key ?? '');
    // Text in the terminal's hidden field would be sent, even if the handler asked to keep the default.
    if (took && wouldEdit(strokeOf(event), keymap())) event.preventDefault?.();
    return took;
  };

  return (event) => {
    const { type = 'keydown' } = event;
    const code = keyIdOf(event);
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
