// Notices when an element keeps a bound key from its command, so that a trace can say so. A prevented key still
// arrives. A stopped one does not, and listening ahead of the page for every key would tax typing. So that is done only
// while Ctrl, Alt or Meta is down, and any other stopped key shows as a keyup whose keydown never came.

import {
  type Binding,
  goesFirst,
  isImePress,
  isModifierKey,
  type KeyEventLike,
  type Keymap,
  keyIdOf,
  modsOf,
  type ReadyHandler,
  resolve,
  SHIFT,
  type Situation,
  type Stroke,
  strokeOf,
} from '../../../core/src/internal.ts';
import { type ElementNote, noteElement } from './element-note.ts';
import { PageFocus } from './page-focus.ts';

/** A binding that lost a press to an element. */
export interface TakenKey {
  readonly id: string;
  readonly keys: string;
  readonly element: ElementNote;
}

/** What a registry remembers of the keys that elements took. */
export interface TakenKeys {
  /** The last time that a binding lost its press. */
  lastOf(binding: Binding): TakenKey | undefined;
  /** What a keydown lost, `null` if the registry got it, and nothing if neither is known. */
  fateOf(reported: KeyEventLike): TakenKey | null | undefined;
}

/** The dispatcher's side. It leaves out the keydowns of plain characters, unless they are bound. */
export interface TakenKeysWatch extends TakenKeys {
  arrived(reported: KeyEventLike): void;
  /** Remembers a keydown that an element has had, if a command would otherwise have got it. */
  lost(event: KeyEventLike, reported: KeyEventLike, focus: PageFocus): void;
  /** `event` is absent if the keyup was dropped on its way. */
  keyup(event: KeyEventLike | undefined, reported: KeyEventLike): void;
  /** Forgets which keys are down, and stops listening. */
  interrupt(): void;
}

const MOST_REMEMBERED = 100;

/** The binding that a press would go to, if that has to wait for the page's listeners. */
export function bindingAtStake(
  keymap: Keymap,
  situation: Situation<ReadyHandler>,
  stroke: Stroke,
): Binding | undefined {
  const decision = resolve(keymap, situation, stroke);
  if (decision.action === 'nothing' || goesFirst(keymap, situation, decision)) return undefined;
  return (decision.action === 'wait' ? decision.ending : decision.first).binding;
}

export const isPlainCharacter = (key: string, mods: number): boolean => key.length === 1 && !(mods & ~SHIFT);

const nameOf = ({ command, keys }: Binding): string => `${keys}\n${command.id}`;

export function watchTakenKeys(
  keymap: () => Keymap,
  situationAt: (focus: PageFocus) => Situation<ReadyHandler>,
  target: EventTarget | null,
): TakenKeysWatch {
  const lastTaken = new Map<string, TakenKey>();
  const fates = new WeakMap<KeyEventLike, TakenKey | null>();
  const down = new Set<string | undefined>();
  /** Off while a key may be down that was pressed elsewhere, as in another window. */
  let knowsKeys = false;
  let lookout: AbortController | undefined;

  const lost: TakenKeysWatch['lost'] = (event, reported, focus) => {
    const binding = isImePress(event) ? undefined : bindingAtStake(keymap(), situationAt(focus), strokeOf(event));
    if (!binding) return;
    const taken = { id: binding.command.id, keys: binding.keys, element: noteElement(focus.path) };
    fates.set(reported, taken);
    lastTaken.delete(nameOf(binding));
    lastTaken.set(nameOf(binding), taken);
    if (lastTaken.size > MOST_REMEMBERED) lastTaken.delete(lastTaken.keys().next().value as string);
  };

  const stopLookout = (): void => {
    lookout?.abort();
    lookout = undefined;
  };
  const lookAhead = (event: KeyEventLike): void => {
    down.add(keyIdOf(event));
    if (modsOf(event) & ~SHIFT) {
      const focus = new PageFocus(event, target);
      focus.remember();
      setTimeout(() => fates.has(event) || lost(event, event, focus));
    } else stopLookout();
  };

  return {
    lost,
    lastOf: (binding) => lastTaken.get(nameOf(binding)),
    fateOf: (reported) => fates.get(reported),
    arrived(reported) {
      fates.set(reported, null);
      down.add(keyIdOf(reported));
      knowsKeys ||= !isModifierKey(reported.key ?? '');
      const { currentTarget } = reported as Partial<Event>;
      if (lookout || !currentTarget || !(modsOf(reported) & ~SHIFT)) return;
      lookout = new AbortController();
      currentTarget.addEventListener('keydown', lookAhead, { capture: true, signal: lookout.signal });
    },
    keyup(event, reported) {
      const wasSeen = down.size > 0 && down.delete(keyIdOf(reported));
      const key = event?.key ?? '';
      const mods = event ? modsOf(event) : 0;
      if (!(mods & ~SHIFT)) stopLookout();
      if (event && knowsKeys && !wasSeen && !lookout && !isPlainCharacter(key, mods) && !isModifierKey(key)) {
        const focus = new PageFocus(event, target);
        // Keyups are heard in the whole window, and keydowns only inside the target.
        if (!(target as Partial<Element> | null)?.localName || focus.path.includes(target)) {
          if (event.target) lost(event, reported, focus);
        }
      }
      knowsKeys = event !== undefined && (knowsKeys || !mods);
    },
    interrupt() {
      stopLookout();
      down.clear();
      knowsKeys = false;
    },
  };
}
