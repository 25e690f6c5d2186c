import {
  type Binding,
  type ChordPress,
  compileKeymap,
  type FieldUse,
  isGlobal,
  type Keymap,
  META,
  ownerOf,
  parseCommands,
  type ReadyHandler,
  type Stroke,
  SYSTEM_KEYS,
} from '../../../../core/src/internal.ts';

/** Who else wants a press. `use` is what a text field does with it, other than select all, cut, copy and paste. */
export type Reservation =
  { kind: 'system' | 'editing'; use?: 'undo' | 'move' | 'delete' | 'type' } | { kind: 'app'; reason: string };

/** Chords that an app keeps for itself, each with its reason in words for the user. */
export type ReservedKeys = Readonly<Record<string, string>>;

const WARNED_USES: Partial<Record<FieldUse, 'undo' | 'move' | 'delete'>> = {
  undo: 'undo',
  redo: 'undo',
  move: 'move',
  delete: 'delete',
};

/** Finds who reserves a stroke. The lists go by typed key, as systems do. */
function reservationsOn(keymap: Keymap, reserved: ReservedKeys = {}): (stroke: Stroke) => Reservation[] {
  const { platform, layout } = keymap;
  const owners: [Reservation, string[]][] = [[{ kind: 'system' }, SYSTEM_KEYS[platform].split(' ')]];
  for (const [keys, reason] of Object.entries(reserved)) owners.push([{ kind: 'app', reason }, [keys]]);

  // An error in the app's own list quotes the id.
  const idOf = ([owner, keys]: (typeof owners)[number], index: number): string =>
    owner.kind === 'app' ? `reserved ${keys}` : `list ${index}`;
  const commands = Object.fromEntries(
    owners.map((owner, index) => [idOf(owner, index), { title: '', keys: owner[1] }]),
  );
  const lists = compileKeymap({ platform, layout, matchByTypedKey: true }, parseCommands(commands, platform));
  const byId = new Map(owners.map((owner, index) => [idOf(owner, index), owner[0]]));
  return (stroke) => [...new Set(lists.match([stroke]).ends.flatMap(({ command }) => byId.get(command.id) ?? []))];
}

/** Outside macOS the desktop has nearly every chord with the Windows or Super key. */
const isDesktops = ({ platform }: Keymap, { mods }: Stroke): boolean => platform !== 'mac' && Boolean(mods & META);

/** Makes a function that says who has a use for a press that no command has. */
export function keeperOn(keymap: Keymap, reserved?: ReservedKeys): (stroke: Stroke) => Reservation | undefined {
  const ownersOf = reservationsOn(keymap, reserved);
  return (stroke) => {
    if (isDesktops(keymap, stroke)) return { kind: 'system' };
    return ownersOf(stroke)[0] ?? (keymap.match([stroke]).firstPress.fieldUse && { kind: 'editing' });
  };
}

/** Whether a text field keeps a binding's press from every handler, by the resolver's own rule. */
export function staysInFields(
  keymap: Keymap,
  binding: Binding,
  stroke: Stroke,
  handlers: readonly ReadyHandler[],
): boolean {
  const { firstPress } = keymap.match([stroke]);
  return (handlers.length ? handlers : [{}]).every((handler) => ownerOf(binding, handler, firstPress, { field: [] }));
}

/** Makes a function that says who takes a binding's presses before it, and from whom the binding takes them. */
export function reservationsFor(
  keymap: Keymap,
  reserved?: ReservedKeys,
): (chordPresses: readonly ChordPress[], binding: Binding, handlers?: readonly ReadyHandler[]) => Reservation[] {
  const ownersOf = reserved
    ? reservationsOn(keymap, reserved)
    : keymap.memo(reservationsOn, () => reservationsOn(keymap));
  return (chordPresses, binding, handlers = []) => {
    const [first] = chordPresses;
    if (!first) return [];
    const isSystems = chordPresses.some(
      ({ stroke }) => isDesktops(keymap, stroke) || ownersOf(stroke).some(({ kind }) => kind === 'system'),
    );
    const others = ownersOf(first.stroke).filter(({ kind }) => kind === 'app');
    const { edits, fieldUse } = keymap.match([first.stroke]).firstPress;
    if (isGlobal(binding) || !staysInFields(keymap, binding, first.stroke, handlers)) {
      const use = fieldUse && WARNED_USES[fieldUse];
      if (fieldUse) others.unshift({ kind: 'editing', ...(use && { use }) });
      if (edits && (binding.entry?.inFields ?? binding.command.definition.inFields) === true)
        others.push({ kind: 'editing', use: 'type' });
    }
    return isSystems ? [{ kind: 'system' }, ...others] : others;
  };
}
