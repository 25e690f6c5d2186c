// Notices when an element keeps a bound key from its command, so that a trace can say so. A prevented key still
// arrives. A stopped one does not, and listening ahead of the page would tax every press. It shows as a keyup whose
// keydown never came.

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
import { type ElementNote, noteElement } from '../focus/element-note.ts';
import { PageFocus } from '../focus/page-focus.ts';

/** A binding that lost a press to an element. */
export interface LostKey {
  readonly id: string;
  readonly keys: string;
  readonly element: ElementNote;
}

/** What a registry remembers of the keys that elements took. */
export interface LostKeys {
  /** The last time that a binding lost its press. */
  lastOf(binding: Binding): LostKey | undefined;
  /** What a keydown was seen to lose, `null` if it is the last one that the registry got, and else nothing. */
  fateOf(reported: KeyEventLike): LostKey | null | undefined;
  /** Whether a keydown is later than the last one that the registry got. */
  hasMissed(reported: KeyEventLike): boolean;
}

/** The dispatcher's side. */
export interface LostKeysWatch extends LostKeys {
  /** `keyId` is the event's `code`, or else its `key`. */
  arrived(reported: KeyEventLike, keyId: string): void;
  /** Remembers a keydown that an element has had, if a command would otherwise have got it. */
  lost(event: KeyEventLike, reported: KeyEventLike, focus: PageFocus): void;
  /** `event` is absent if the keyup was dropped on its way. */
  keyup(event: KeyEventLike | undefined, reported: KeyEventLike): void;
  /** Forgets which keys are down. */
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

const timeOf = (event: KeyEventLike | undefined): number => (event as Partial<Event> | undefined)?.timeStamp ?? 0;

const nameOf = ({ command, keys }: Binding): string => `${keys}\n${command.id}`;

export function watchLostKeys(
  keymap: () => Keymap,
  situationAt: (focus: PageFocus) => Situation<ReadyHandler>,
  target: EventTarget | null,
): LostKeysWatch {
  const lastTaken = new Map<string, LostKey>();
  const fates = new WeakMap<KeyEventLike, LostKey>();
  const down = new Set<string | undefined>();
  /** Off while a key may be down that was pressed elsewhere, as in another window. */
  let knowsKeys = false;
  let last: KeyEventLike | undefined;

  const lost: LostKeysWatch['lost'] = (event, reported, focus) => {
    const binding = isImePress(event) ? undefined : bindingAtStake(keymap(), situationAt(focus), strokeOf(event));
    if (!binding) return;
    const taken = { id: binding.command.id, keys: binding.keys, element: noteElement(focus.path) };
    fates.set(reported, taken);
    lastTaken.delete(nameOf(binding));
    lastTaken.set(nameOf(binding), taken);
    if (lastTaken.size > MOST_REMEMBERED) lastTaken.delete(lastTaken.keys().next().value as string);
  };

  return {
    lost,
    lastOf: (binding) => lastTaken.get(nameOf(binding)),
    fateOf: (reported) => fates.get(reported) ?? (reported === last ? null : undefined),
    hasMissed: (reported) => timeOf(reported) > timeOf(last),
    arrived(reported, keyId) {
      last = reported;
      down.add(keyId);
      knowsKeys ||= !isModifierKey(reported.key ?? '');
    },
    keyup(event, reported) {
      const wasSeen = down.delete(keyIdOf(event ?? reported));
      if (wasSeen && knowsKeys) return;
      const key = event?.key ?? '';
      const mods = event ? modsOf(event) : 0;
      // What a field has kept to itself is the user's text.
      const isText = key.length === 1 && !(mods & ~SHIFT);
      if (event?.target && knowsKeys && !isText && !isModifierKey(key)) {
        const focus = new PageFocus(event, target);
        // Keyups are heard in the whole window, and keydowns only inside the target.
        if (!(target as Partial<Element> | null)?.localName || focus.path.includes(target))
          lost(event, reported, focus);
      }
      knowsKeys = event !== undefined && (knowsKeys || !mods);
    },
    interrupt() {
      // An event holds on to its element, and its time is all that is still needed.
      last = last && ({ timeStamp: timeOf(last) } as KeyEventLike);
      down.clear();
      knowsKeys = false;
    },
  };
}
