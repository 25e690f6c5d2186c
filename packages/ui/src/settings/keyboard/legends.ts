import {
  capOf,
  isLatinLetter,
  type Keyboard,
  lower,
  type Platform,
  TYPING_CODES,
  US_KEYS,
} from '../../../../core/src/internal.ts';

/** A modifier, as a field of `Press`. */
export type Modifier = 'ctrl' | 'shift' | 'alt' | 'meta' | 'altGr';

/** What is printed on a key. */
export interface Legends {
  readonly main: string;
  /** What Shift types, unless that is only the capital. */
  readonly shifted: string;
  /** The US letter or symbol, on a keyboard for another script. */
  readonly latin: string;
}

/** Every modifier of a platform, in the order that it prints them. */
export function modifiersOf(platform: Platform): Modifier[] {
  return platform === 'mac' ? ['ctrl', 'alt', 'shift', 'meta'] : ['ctrl', 'meta', 'alt', 'altGr', 'shift'];
}

/** The modifier that a key is, if any. */
export function modifierAt(code: string, { platform, layout }: Keyboard): Modifier | undefined {
  if (code === 'AltRight' && platform !== 'mac' && layout?.altGr) return 'altGr';
  return ({ Control: 'ctrl', Shift: 'shift', Alt: 'alt', Meta: 'meta' } as const)[code.replace(/Left|Right/, '')];
}

/** The canonical name of a key, as labels call it: on a keyboard for another script, by its US legend. */
export function nameAt(code: string, keyboard: Keyboard): string {
  if (!TYPING_CODES.includes(code)) return modifierAt(code, keyboard) ?? code.toLowerCase().replace('arrow', '');
  const { layout } = keyboard;
  const us = US_KEYS.get(code)?.[0];
  const typed = lower(layout?.keys.get(code)?.levels[0] ?? '');
  return (layout?.latin ? typed || us : us || typed) || code;
}

/** The legends of a key that types; `undefined` for any other. With no layout, the keyboard is taken to be US. */
export function legendsAt(code: string, { layout, platform }: Keyboard): Legends | undefined {
  if (!TYPING_CODES.includes(code)) return undefined;
  const us = US_KEYS.get(code) ?? [];
  const [plain = '', shifted = ''] = layout ? (layout.keys.get(code)?.levels ?? []) : us;
  // A mark has no shape without something to sit on.
  const seat = (text: string): string => (/^\p{M}$/u.test(text) ? `◌${text}` : text);
  const isCapital = shifted === plain || lower(shifted) === plain || shifted === plain.toUpperCase();
  const main = isCapital ? shifted || plain : plain;
  const usPlain = us[0] ?? '';
  const showsLatin = layout && !layout.latin && usPlain !== plain;
  return {
    main: seat(isLatinLetter(main) ? capOf(main, { platform }) : main),
    shifted: isCapital ? '' : seat(shifted),
    latin: showsLatin && usPlain ? capOf(usPlain, { platform }) : '',
  };
}
