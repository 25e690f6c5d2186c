import { isCharacter, isDigit, isLatinLetter, META, TYPING_CODES, US_KEYS } from '../syntax/key-names.ts';
import type { Platform } from '../syntax/platform.ts';
import { isRecord } from '../values.ts';

/** What native-keymap reports, as plain data. */
export interface NativeKeymapDump {
  platform: Platform;
  /** From `getCurrentKeyboardLayout()`. */
  info: unknown;
  /** From `getKeyMap()`. */
  map: unknown;
  /** From `isISOKeyboard()`, on macOS. */
  iso?: boolean;
  /** The layout's name in words, where `info` has only a code. */
  name?: string;
  /** @internal `false` where Chromium does not swap Backquote and IntlBackslash on a Mac's ISO keyboard. */
  swapsIsoKeys?: boolean;
  /** @internal See `Layout.reports`. */
  reports?: Readonly<Record<string, string>>;
}

/** One typing key of a layout. */
export interface LayoutKey {
  /** What it gives plain, with Shift, with AltGr or Option, and with both: empty for nothing, and absent if unknown. */
  readonly levels: readonly (string | undefined)[];
  /** Which of those levels are dead keys. Windows does not say. */
  readonly dead: readonly boolean[];
}

/** A keyboard layout: what each typing key gives. Make one with `layoutFromNativeKeymap`. */
export interface Layout {
  /** Such as "German"; empty if the OS gave none. */
  readonly name: string;
  /** @internal By `event.code`. The number pad is left out: no character is placed there. */
  readonly keys: ReadonlyMap<string, LayoutKey>;
  /** @internal The characters that a shortcut reaches without Shift. */
  readonly unshifted: ReadonlySet<string>;
  /** @internal Whether most letter keys type Latin letters. */
  readonly latin: boolean;
  /** @internal Whether AltGr or Option gives characters of its own. */
  readonly altGr: boolean;
  /** @internal Whether some level of some key is unknown, so that a character may be where nobody has looked. */
  readonly isPartial: boolean;
  /** @internal The `key` of each press that was seen to report something other than its level, by `pressId`. */
  readonly reports: Readonly<Record<string, string>>;
  /** @internal The layout that takes over while Command is held, if there is one. */
  readonly underCommand?: Layout;
  /** What the layout was made from, for bug reports. */
  readonly dump: NativeKeymapDump;
}

/** The fields of a key in a dump. Where one is `null`, that level is unknown. */
export const LEVELS = ['value', 'withShift', 'withAltGr', 'withShiftAltGr'];
const DEAD_FIELDS = /* @__PURE__ */ LEVELS.map((level) => `${level}IsDeadKey`);

/** X11 gives a dead key as its combining mark. A binding names it by the accent on the key cap. */
const ACCENTS: Readonly<Record<string, string>> = {
  '\u0300': '`',
  '\u0301': '´',
  '\u0302': '^',
  '\u0303': '~',
  '\u0308': '¨',
  '\u030c': 'ˇ',
  '\u0327': '¸',
};

export const accentOf = (mark: string): string => ACCENTS[mark] ?? mark;

export const isAccentMark = (text: string): boolean => /^[\u0300-\u036f]$/.test(text);

/** native-keymap has no Command level, and this is the one layout of Apple's whose letters move under Command. */
const QWERTY_UNDER_COMMAND = 'com.apple.keylayout.DVORAK-QWERTYCMD';

/** Builds a layout from native-keymap's output. Returns `null` for an empty map, which is how that module fails. */
export function layoutFromNativeKeymap(dump: NativeKeymapDump): Layout | null {
  const { map, info, platform, reports = {} } = dump;
  if (!isRecord(map)) return null;
  const isFromXkb = platform === 'linux' || (isRecord(info) && 'layout' in info);
  const keys = new Map<string, LayoutKey>();
  for (const code of TYPING_CODES) {
    const entry = map[codeInDump(code, dump)];
    const key = isRecord(entry) && readKey(entry, isFromXkb);
    if (key && (key.levels.some(Boolean) || US_KEYS.has(code))) keys.set(code, key);
  }
  if (![...keys.values()].some(({ levels }) => levels[0])) return null;

  const unshifted = new Set<string>();
  let altGr = false;
  for (const [code, { levels }] of keys) {
    const [plain = '', shifted = '', third] = levels;
    unshifted.add(plain);
    if (code.startsWith('Digit') && isDigit(shifted)) unshifted.add(shifted);
    // X11 gives the extra ISO key four levels even where there is no AltGr.
    if (third && third !== plain && US_KEYS.has(code)) altGr = true;
  }
  const latin = [...unshifted].filter(isLatinLetter).length > 13;
  const isPartial = [...keys.values()].some(({ levels }) => levels.includes(undefined));
  const layout = { name: dump.name ?? nameOf(info), keys, unshifted, latin, altGr, isPartial, reports, dump };
  const hasQwerty = isRecord(info) && info.id === QWERTY_UNDER_COMMAND;
  return hasQwerty ? { ...layout, underCommand: usLayout(platform) } : layout;
}

/** Only XKB gives a dead key as its combining mark. Elsewhere a key can really type one. */
function readKey(entry: Record<string, unknown>, isFromXkb: boolean): LayoutKey {
  const texts = LEVELS.map((level) => {
    const text = String(entry[level] ?? '');
    return entry[level] === null ? undefined : isCharacter(text) ? text : '';
  });
  const dead = texts.map(
    (text = '', index) => (entry[DEAD_FIELDS[index] as string] ?? (isFromXkb && isAccentMark(text))) === true,
  );
  return { levels: texts.map((text, index) => (text && dead[index] ? accentOf(text) : text)), dead };
}

/** Where a dump has the key that Chromium calls `code`. Older releases swap two on a Mac's ISO keyboard. */
export function codeInDump(code: string, { platform, iso, swapsIsoKeys = true }: NativeKeymapDump): string {
  if (platform !== 'mac' || !iso || !swapsIsoKeys) return code;
  return code === 'Backquote' ? 'IntlBackslash' : code === 'IntlBackslash' ? 'Backquote' : code;
}

/** A key of a dump of which only the plain level is known, if that. A Latin letter has its capital. */
export function plainEntry(value: string | null): Record<string, unknown> {
  const withShift = value && isLatinLetter(value) ? value.toUpperCase() : null;
  return { value, withShift, withAltGr: null, withShiftAltGr: null };
}

/** A layout of which only the plain level is known. */
export function layoutFromPlainKeys(platform: Platform, keys: Iterable<readonly [string, string?]>): Layout | null {
  const map = Object.fromEntries([...keys].map(([code, value]) => [code, plainEntry(value ?? null)]));
  return layoutFromNativeKeymap({ platform, info: null, map });
}

/** The US layout, without an AltGr or Option level. */
export function usLayout(platform: Platform): Layout {
  const map = Object.fromEntries([...US_KEYS].map(([code, [value, withShift]]) => [code, { value, withShift }]));
  return layoutFromNativeKeymap({ platform, info: null, map }) as Layout;
}

/** The layout that is in force while these modifiers are held. */
export function layoutUnder(layout: Layout | null, mods: number): Layout | null {
  return (mods & META && layout?.underCommand) || layout;
}

function nameOf(info: unknown): string {
  if (!isRecord(info)) return '';
  // X11 lists every configured layout, and `group` picks the active one.
  const active = (list: unknown): string => String(list ?? '').split(',')[Number(info.group ?? 0)] ?? '';
  const variant = active(info.variant);
  const xkb = active(info.layout) + (variant && `(${variant})`);
  return String(info.text || info.localizedName || xkb || String(info.id ?? '').replace(/.*\./, ''));
}
