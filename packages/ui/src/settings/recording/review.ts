import {
  type Binding,
  bindingsAt,
  type Command,
  canCompete,
  claimOf,
  type Explanation,
  isListed,
  type Keymap,
  type Override,
  type Place,
  type SettingsEdit,
  spokenForm,
  tryKeys,
  wouldEdit,
} from '../../../../core/src/internal.ts';
import { extensionOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { spokenReason } from '../spoken.ts';
import { editFor, keysOf } from './edits.ts';
import { type Reservation, type ReservedKeys, reservationsFor } from './reserved-keys.ts';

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
  /** The other commands that have the same press. */
  readonly conflicts: readonly { readonly id: string; readonly title: string; readonly when?: string }[];
  readonly warnings: readonly KeyWarning[];
  /** Gives the keys to the command, and leaves the others as they are. */
  readonly keepBoth: SettingsEdit;
  /** Also takes the keys from the others. */
  readonly reassign: SettingsEdit;
}

/** Reviews `keys` for a command, as one more binding or in place of `replacing`. Changes nothing. */
export function reviewKeys(
  shortcuts: Shortcuts,
  id: string,
  keys: string,
  replacing?: string,
  reserved?: ReservedKeys,
): KeyReview {
  const extension = extensionOf(shortcuts);
  const command = extension.keymap().require(id);
  const keymap = extension.keymap();
  const verdict = tryKeys(keymap, keys, command);
  const { explanation, names, places } = verdict;
  // A key that only stands in for dead defaults gives way by itself.
  const sharing = bindingsAt(keymap, places).filter(({ movedFrom }) => !movedFrom);
  const rivals = sharing.filter((other) => isListed(other.command) && canCompete(other, claimOf(command)));
  const losers = [...new Set(rivals.map((rival) => rival.command))];

  const current = keysOf(shortcuts, id);
  const isReplacing = replacing !== undefined && current.includes(replacing);
  const next = isReplacing
    ? current.map((one) => (one === replacing ? explanation.keys : one))
    : [...current, explanation.keys];
  const kept = (loser: Command): Override => [
    loser.id,
    keymap.ownBindingsOf(loser.id).flatMap((binding) => (rivals.includes(binding) ? [] : binding.keys)),
  ];

  const types = places[0] && wouldEdit(places[0].stroke, keymap) && command.definition.inFields !== true;
  const warnings: KeyWarning[] = [
    ...reservationsFor(keymap, reserved)(places, command),
    ...(types ? [{ kind: 'types' } as const] : []),
    ...notCommands(sharing),
    ...delays(keymap, places, command),
  ];
  if (explanation.reason) warnings.unshift({ kind: 'unreachable', reason: explanation.reason });
  return {
    explanation,
    spoken: spokenForm(names, keymap.platform),
    spokenReason: spokenReason(verdict, keymap.platform),
    conflicts: losers.map(({ id, definition: { title, when } }) => ({ id, title, when })),
    warnings,
    keepBoth: editFor(shortcuts, [[id, next]]),
    reassign: editFor(shortcuts, [...losers.map(kept), [id, next]]),
  };
}

function notCommands(sharing: readonly Binding[]): KeyWarning[] {
  const menu = sharing.find(({ command }) => command.kind === 'menu');
  const warnings: KeyWarning[] = menu ? [{ kind: 'menu', title: menu.command.definition.title }] : [];
  return sharing.some(({ command }) => command.kind === 'one-off') ? [...warnings, { kind: 'local' }] : warnings;
}

/** A command that ends part-way through these presses, or goes on after them, makes the shorter one wait. */
function delays(keymap: Keymap, places: readonly Place[], command: Command): KeyWarning[] {
  let match = keymap.match();
  for (const [index, { stroke }] of places.entries()) {
    match = match.after(stroke);
    const others = index < places.length - 1 ? match.ends : match.longer;
    const other = others.find((binding) => isListed(binding.command) && canCompete(binding, claimOf(command)));
    if (other) return [{ kind: 'delay', title: other.command.definition.title }];
  }
  return [];
}
