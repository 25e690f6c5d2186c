import {
  attempt,
  type Binding,
  bindingsAt,
  type ChordPress,
  type Claim,
  canCompete,
  claimOf,
  type Explanation,
  isListed,
  isSameData,
  judgeBinding,
  type Keymap,
  type ReadyHandler,
  readableCondition,
  type SettingsEdit,
  spokenForm,
  titleOf,
  tryKeys,
} from '../../../../core/src/internal.ts';
import { handlersInApp, keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { type BindingFields, type BindingRef, entryOf, findBinding } from '../binding-ref.ts';
import { spokenReason } from '../spoken.ts';
import { changeBindings } from './change-bindings.ts';
import { draftAfter } from './draft.ts';
import { type Reservation, type ReservedKeys, reservationsFor, staysInFields } from './reserved-keys.ts';

/** Something that the user should know before taking keys. None of these prevents it. */
export type KeyWarning =
  | Reservation
  /** `types`: a text field would use the key. `local`: the app has a one-off binding there, which goes first. */
  | { kind: 'types' | 'local' }
  /** `menu`: an item of the native menu has the key. `delay`: one binding is the start of the other. */
  | { kind: 'menu' | 'delay'; title: string }
  | { kind: 'unreachable'; reason: string };

/** What would come of giving keys to a command. */
export interface KeyReview {
  readonly explanation: Explanation;
  readonly spoken: string;
  /** The explanation's reason, with its keys in words. */
  readonly spokenReason?: string;
  /** What else has the same press: other commands, or this one with other arguments. */
  readonly conflicts: readonly { readonly id: string; readonly title: string; readonly when?: string }[];
  readonly warnings: readonly KeyWarning[];
  /** Gives the keys to the command, and leaves the others as they are. */
  readonly keepBoth: SettingsEdit;
  /** Why the keys would still not run the command, always or at times, after `keepBoth`. */
  readonly keepBothReason?: { readonly shown: string; readonly spoken: string };
  /** Also takes the keys from the others. */
  readonly reassign: SettingsEdit;
}

/**
 * Reviews `keys` for a command, as one more binding or in place of `replacing`, whose other fields stay unless `fields`
 * has them. Changes nothing.
 */
export function reviewKeys(
  shortcuts: Shortcuts,
  id: string,
  keys: string,
  replacing?: BindingRef,
  reserved?: ReservedKeys,
  fields?: BindingFields,
): KeyReview {
  const keymap = keymapOf(shortcuts);
  const command = keymap.require(id);
  const verdict = tryKeys(keymap, keys, command);
  const { explanation, names, chordPresses } = verdict;
  const from = findBinding(keymap, id, replacing);
  const to = entryOf(from, { ...fields, keys: explanation.keys });
  const claim = claimOf(command, to);
  // A key that only stands in for dead defaults gives way by itself.
  const sharing = bindingsAt(keymap, chordPresses).filter((other) => !other.movedFrom && other !== from);
  const rivals = sharing.filter((other) => isListed(other.command) && canCompete(other, claim));
  const conflicts = rivals.map((rival) => ({
    id: rival.command.id,
    title: titleOf(rival),
    when: readableCondition(rival, keymap.contextTitles, keymap.locale),
  }));

  const change = { command, from, to };
  const keepBoth = changeBindings(shortcuts, [change]);
  const removals = rivals.map((rival) => ({ command: rival.command, from: rival }));
  // An edit that cannot be stored says why when it is applied.
  const after = attempt(
    () => draftAfter(shortcuts, keepBoth, [command, ...rivals.map((rival) => rival.command)]),
    () => {},
  );
  const added = after?.bindingsOf(id).filter((binding) => isSameData(entryOf(binding), to)) ?? [];
  const verdicts = after && rivals.length ? added.map((binding) => judgeBinding(after, binding)) : [];
  const beaten = verdicts.every(({ rival }) => rival) ? verdicts[0] : undefined;

  const binding = added[0] ?? after?.bindingsOf(id).find((other) => other.keys === explanation.keys);
  const handlers = handlersInApp(shortcuts, id);
  const warnings: KeyWarning[] = [
    ...(binding ? reservationsFor(keymap, reserved)(chordPresses, binding, handlers) : []),
    ...(binding && isLostToTyping(keymap, binding, chordPresses, handlers) ? [{ kind: 'types' } as const] : []),
    ...notCommands(sharing),
    ...delays(keymap, chordPresses, claim, from),
  ];
  if (explanation.reason) warnings.unshift({ kind: 'unreachable', reason: explanation.reason });
  return {
    explanation,
    spoken: spokenForm(names, keymap),
    spokenReason: spokenReason(verdict, keymap),
    conflicts: [...new Map(conflicts.map((one) => [JSON.stringify([one.id, one.title]), one])).values()],
    warnings,
    keepBoth,
    ...(beaten && {
      keepBothReason: { shown: beaten.explanation.reason ?? '', spoken: spokenReason(beaten, keymap) ?? '' },
    }),
    reassign: rivals.length ? changeBindings(shortcuts, [...removals, change]) : keepBoth,
  };
}

/** Whether a text field keeps the key because it has a use for it. With `inFields: false` it also keeps those that it has none for. */
function isLostToTyping(
  keymap: Keymap,
  binding: Binding,
  [first]: readonly ChordPress[],
  handlers: readonly ReadyHandler[],
): boolean {
  if (!first || !staysInFields(keymap, binding, first.stroke, handlers)) return false;
  const { edits, fieldUse } = keymap.match([first.stroke]).firstPress;
  return edits || (fieldUse !== undefined && binding.command.definition.inFields !== false);
}

function notCommands(sharing: readonly Binding[]): KeyWarning[] {
  const menu = sharing.find(({ command }) => command.kind === 'menu');
  const warnings: KeyWarning[] = menu ? [{ kind: 'menu', title: menu.command.definition.title }] : [];
  return sharing.some(({ command }) => command.kind === 'one-off') ? [...warnings, { kind: 'local' }] : warnings;
}

/** A command that ends part-way through these presses, or goes on after them, makes the shorter one wait. */
function delays(
  keymap: Keymap,
  chordPresses: readonly ChordPress[],
  claim: Claim,
  replaced: Binding | undefined,
): KeyWarning[] {
  let match = keymap.match();
  for (const [index, { stroke }] of chordPresses.entries()) {
    match = match.after(stroke);
    const others = index < chordPresses.length - 1 ? match.ends : match.longer;
    const other = others.find(
      (binding) => binding !== replaced && isListed(binding.command) && canCompete(binding, claim),
    );
    if (other) return [{ kind: 'delay', title: titleOf(other) }];
  }
  return [];
}
