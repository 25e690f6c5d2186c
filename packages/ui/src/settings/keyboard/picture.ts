import {
  type Binding,
  capOf,
  judgeBinding,
  type Keymap,
  META,
  modelStroke,
  modsOf,
  type Platform,
  type Press,
  pressOf,
  primaryModifier,
  spokenForm,
  TYPING_CODES,
  titleOf,
} from '../../../../core/src/internal.ts';
import { keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { keeperOn, type Reservation, type ReservedKeys } from '../recording/reserved-keys.ts';
import { type Legends, legendsAt, type Modifier, modifierAt, modifiersOf, nameAt } from './legends.ts';
import { inferShape, rowsOf, type Shape, type Slot } from './shapes.ts';

/** Options of `describeKeyboard`. */
export interface KeyboardOptions {
  /** Default: Command on macOS, and Ctrl elsewhere. */
  readonly modifiers?: readonly Modifier[];
  /** Default: inferred from the layout. */
  readonly shape?: Shape;
  /** Chords that the app keeps for itself. */
  readonly reservedKeys?: ReservedKeys;
}

/** A binding that a press runs or starts. */
export interface KeyUse {
  readonly id: string;
  readonly title: string;
  readonly kind: 'command' | 'sequence' | 'menu';
  /** Display text of the whole binding. */
  readonly label: string;
}

/** One key, with the chosen modifiers held. */
export interface PictureKey extends Slot {
  readonly press: Press;
  /** Its canonical name. */
  readonly name: string;
  readonly legends: Legends | undefined;
  /** Set if the key is itself a modifier. */
  readonly modifier: Modifier | undefined;
  /** The press as key caps, and for a screen reader. */
  readonly caps: readonly string[];
  readonly spoken: string;
  readonly status: 'free' | 'conflict' | KeyUse['kind'];
  /** Who uses a key whose `status` is `free`: the system, its text fields, or the app. */
  readonly keptBy?: Reservation;
  /** The first few uses, in the order of dispatch, and the number of all. */
  readonly uses: readonly KeyUse[];
  readonly useCount: number;
}

/** The user's keyboard, and what each key does. */
export interface KeyboardPicture {
  readonly shape: Shape;
  /** The modifiers that this keyboard has, in the order that the platform prints them. */
  readonly available: readonly Modifier[];
  readonly rows: readonly (readonly PictureKey[])[];
}

const USES_NAMED = 3;
/** A conflict shows among the first contenders, however many share the press. */
const CONTENDERS_JUDGED = 12;

/** The modifier that most shortcuts of a platform have. */
export function primaryOf(platform: Platform): Modifier {
  return primaryModifier(platform) === META ? 'meta' : 'ctrl';
}

/** Which keys are taken with some modifiers held, and by what. The answer is kept until the keymap changes. */
export function describeKeyboard(shortcuts: Shortcuts, options: KeyboardOptions = {}): KeyboardPicture {
  const keymap = keymapOf(shortcuts);
  const { platform, layout } = keymap;
  const { shape = inferShape(layout), modifiers = [primaryOf(platform)], reservedKeys } = options;
  const available = modifiersOf(platform).filter((name) => name !== 'altGr' || layout?.altGr);
  const held = available.filter((name) => modifiers.includes(name));

  // A string key of `memo` would share its names with command ids.
  const pictures = keymap.memo(describeKeyboard, () => new Map<string, KeyboardPicture>());
  const name = [shape, ...held, JSON.stringify(reservedKeys)].join(' ');
  const known = pictures.get(name);
  if (known) return known;
  const keeperOf = keeperOn(keymap, reservedKeys);
  const picture = {
    shape,
    available,
    rows: rowsOf(shape, platform, layout).map((row) => row.map((slot) => describeKey(keymap, slot, held, keeperOf))),
  };
  pictures.set(name, picture);
  return picture;
}

function describeKey(
  keymap: Keymap,
  slot: Slot,
  held: readonly Modifier[],
  keeperOf: ReturnType<typeof keeperOn>,
): PictureKey {
  const { platform, layout } = keymap;
  const { code } = slot;
  const has = (name: Modifier): boolean => held.includes(name);
  const mods = modsOf({ ctrlKey: has('ctrl'), shiftKey: has('shift'), altKey: has('alt'), metaKey: has('meta') });
  const way = { code, mods, altGr: has('altGr') };
  const modifier = modifierAt(code, keymap);
  const name = nameAt(code, keymap);
  const names = modifier ? [modifier] : [...held, name];

  const stroke = TYPING_CODES.includes(code) ? modelStroke(way, layout, platform) : { ...way, key: code };
  const { ends, longer } = keymap.match(modifier || !code ? [] : [stroke]);
  // One press can be two bindings of a command, as `mod+k` and `ctrl+k` are on Linux.
  const byUse = new Map<string, Binding>();
  for (const binding of ends) {
    const use = `${binding.command.id}\n${titleOf(binding)}`;
    if (!byUse.has(use)) byUse.set(use, binding);
  }
  const complete = [...byUse.values()];
  const all = [...complete, ...longer];
  const uses = all.slice(0, USES_NAMED).map((binding) => useOf(keymap, binding));
  const isContested = ends.slice(1, CONTENDERS_JUDGED).some((binding) => {
    const { rival } = judgeBinding(keymap, binding);
    return rival !== undefined && ends.includes(rival);
  });

  const keptBy = all.length || modifier || !code ? undefined : keeperOf(stroke);

  return {
    ...slot,
    press: pressOf(code, mods, way.altGr),
    name,
    legends: legendsAt(code, keymap),
    modifier,
    caps: code ? names.map((part) => capOf(part, keymap)) : [],
    spoken: code && spokenForm([names], keymap),
    status: isContested ? 'conflict' : (uses[0]?.kind ?? 'free'),
    ...(keptBy && { keptBy }),
    uses,
    useCount: all.length,
  };
}

function useOf(keymap: Keymap, binding: Binding): KeyUse {
  const { id } = binding.command;
  const kind = binding.steps.length > 1 ? 'sequence' : binding.command.kind === 'menu' ? 'menu' : 'command';
  return { id, title: titleOf(binding), kind, label: judgeBinding(keymap, binding).explanation.label };
}
