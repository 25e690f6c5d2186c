import { isRecord } from '../settings/settings.ts';
import { isCharacter, isDigit, isLatinLetter, TYPING_CODES, US_KEYS } from '../syntax/key-names.ts';
import type { Platform } from './platform.ts';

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
}

/** One typing key of a layout. */
export interface LayoutKey {
  /** What it gives plain, with Shift, with AltGr or Option, and with both; empty for nothing. */
  readonly levels: readonly string[];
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
  /** What the layout was made from, for bug reports. */
  readonly dump: NativeKeymapDump;
}

const LEVELS = ['value', 'withShift', 'withAltGr', 'withShiftAltGr'];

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

export const isAccentMark = (text: string): boolean => /^[\u0300-\u036f]$/.test(text);

/** Builds a layout from native-keymap's output. Returns `null` for an empty map, which is how that module fails. */
export function layoutFromNativeKeymap(dump: NativeKeymapDump): Layout | null {
  const { map, platform, iso } = dump;
  if (!isRecord(map)) return null;
  const keys = new Map<string, LayoutKey>();
  for (const code of TYPING_CODES) {
    const entry = map[platform === 'mac' && iso ? isoTwin(code) : code];
    if (!isRecord(entry)) continue;
    const raw = LEVELS.map((level) => String(entry[level] ?? '')).map((text) => (isCharacter(text) ? text : ''));
    const dead = raw.map((text, index) => isAccentMark(text) || entry[`${LEVELS[index]}IsDeadKey`] === true);
    if (raw.some(Boolean) || US_KEYS.has(code))
      keys.set(code, { levels: raw.map((text) => ACCENTS[text] ?? text), dead });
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
  return { name: dump.name ?? nameOf(dump.info), keys, unshifted, latin, altGr, dump };
}

/** Chromium swaps these two codes on a Mac's ISO keyboard, and native-keymap does not. */
function isoTwin(code: string): string {
  return code === 'Backquote' ? 'IntlBackslash' : code === 'IntlBackslash' ? 'Backquote' : code;
}

function nameOf(info: unknown): string {
  if (!isRecord(info)) return '';
  // X11 lists every configured layout, and `group` picks the active one.
  const active = (list: unknown): string => String(list ?? '').split(',')[Number(info.group ?? 0)] ?? '';
  const variant = active(info.variant);
  const xkb = active(info.layout) + (variant && `(${variant})`);
  return String(info.text || info.localizedName || xkb || String(info.id ?? '').replace(/.*\./, ''));
}
