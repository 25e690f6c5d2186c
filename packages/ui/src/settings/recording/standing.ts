// A default that an edit copies into the user's file gains the rank of the user's own keys. It must not take a press by that.

import {
  type Binding,
  byPrecedence,
  canCompete,
  isListed,
  type Keymap,
  type UserBinding,
} from '../../../../core/src/internal.ts';
import { entryOf } from '../binding-ref.ts';

/** A binding that the user has not touched, and where it is to be stored. */
export interface Copy {
  readonly binding: Binding;
  readonly source: 'override' | 'added';
}

function aheadOf(keymap: Keymap, binding: Binding, leaving: ReadonlySet<Binding | undefined>): Binding[] {
  return [...(keymap.twinsOf(binding)?.values() ?? [])].filter(
    (other) =>
      isListed(other.command) &&
      !other.movedFrom &&
      !leaving.has(other) &&
      byPrecedence(other, binding) < 0 &&
      canCompete(other, binding),
  );
}

/**
 * The entries to add after some copies, so that what went ahead of them still does. `leaving` are the bindings that the
 * edit changes or removes.
 */
export function keepAhead(
  keymap: Keymap,
  copies: readonly Copy[],
  leaving: ReadonlySet<Binding | undefined>,
): UserBinding[] {
  const overtaken = new Set(
    copies.flatMap(({ binding, source }) =>
      aheadOf(keymap, binding, leaving)
        // The command's other defaults are copied too, in their order.
        .filter((other) => other.command !== binding.command || other.isOverride)
        .filter((other) => source === 'added' || byPrecedence({ ...binding, source }, other) < 0),
    ),
  );
  // These rise in their turn.
  for (const binding of overtaken) for (const other of aheadOf(keymap, binding, leaving)) overtaken.add(other);
  return [...overtaken]
    .sort((a, b) => byPrecedence(b, a))
    .map((other) =>
      other.source === 'added' ? (other.entry as UserBinding) : { ...entryOf(other), command: other.command.id },
    );
}
