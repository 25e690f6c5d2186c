import {
  type ChordPress,
  type Command,
  compileKeymap,
  type Keymap,
  type Platform,
  parseCommands,
  type Stroke,
  SYSTEM_KEYS,
  wouldEdit,
} from '../../../../core/src/internal.ts';

/** What a text field does with a press, other than select all, cut, copy and paste. */
type FieldUse = 'undo' | 'move' | 'delete' | 'type';

/** Who else wants a press. */
export type Reservation = { kind: 'system' | 'editing'; use?: FieldUse } | { kind: 'app'; reason: string };

/** Chords that an app keeps for itself, each with its reason in words for the user. */
export type ReservedKeys = Readonly<Record<string, string>>;

const withShift = (chords: string): string => `${chords} ${chords.replace(/\S+/g, 'shift+$&')}`;

type FieldKeys = Readonly<Record<'clipboard' | Exclude<FieldUse, 'type'>, string>>;

const PC_FIELD: FieldKeys = {
  clipboard: 'ctrl+a ctrl+c ctrl+v ctrl+x ctrl+shift+v ctrl+insert',
  undo: 'ctrl+z ctrl+shift+z ctrl+y',
  move: withShift('ctrl+left ctrl+right ctrl+up ctrl+down ctrl+home ctrl+end'),
  delete: 'ctrl+backspace ctrl+delete',
};

/** The chords of a text field that a command takes from it by default. `wouldEdit` knows those that the field keeps. */
export const FIELD_KEYS: Readonly<Record<Platform, FieldKeys>> = {
  mac: {
    clipboard: 'meta+a meta+c meta+v meta+x meta+alt+shift+v',
    undo: 'meta+z meta+shift+z',
    move: withShift('meta+left meta+right meta+up meta+down ctrl+a ctrl+e ctrl+b ctrl+f ctrl+n ctrl+p'),
    delete: 'meta+backspace ctrl+d ctrl+h ctrl+k',
  },
  windows: { ...PC_FIELD, undo: `${PC_FIELD.undo} ${withShift('alt+backspace')}` },
  linux: PC_FIELD,
};

/** Finds who reserves a stroke. The lists go by typed key, as systems and text fields do. */
function reservationsOn(keymap: Keymap, reserved: ReservedKeys = {}): (stroke: Stroke) => Reservation[] {
  const { platform, layout } = keymap;
  const { clipboard, ...uses } = FIELD_KEYS[platform];
  const owners: [Reservation, string[]][] = [
    [{ kind: 'system' }, SYSTEM_KEYS[platform].split(' ')],
    [{ kind: 'editing' }, clipboard.split(' ')],
  ];
  for (const [use, keys] of Object.entries(uses))
    owners.push([{ kind: 'editing', use: use as FieldUse }, keys.split(' ')]);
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

/** Makes a function that says who takes a command's presses before it, and from whom the command takes them. */
export function reservationsFor(
  keymap: Keymap,
  reserved?: ReservedKeys,
): (places: readonly ChordPress[], command: Command) => Reservation[] {
  const ownersOf = reserved
    ? reservationsOn(keymap, reserved)
    : keymap.memo(reservationsOn, () => reservationsOn(keymap));
  return (places, { definition: { inFields, global } }) => {
    const [first] = places;
    if (!first) return [];
    const isSystems = places.some(
      // Outside macOS the desktop has nearly every chord with the Windows or Super key.
      ({ stroke, press }) =>
        (press.meta && keymap.platform !== 'mac') || ownersOf(stroke).some(({ kind }) => kind === 'system'),
    );
    const sparesFields = inFields === false && !global;
    const others = ownersOf(first.stroke).filter(({ kind }) => kind === 'app' || (kind === 'editing' && !sparesFields));
    if (inFields === true && wouldEdit(first.stroke, keymap)) others.push({ kind: 'editing', use: 'type' });
    return isSystems ? [{ kind: 'system' }, ...others] : others;
  };
}
