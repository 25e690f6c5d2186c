import { isAscii, isDigit, isLatinLetter, isRecord, type Layout, US_KEYS } from '../../../../core/src/internal.ts';
import type { GlobalKey } from './key-name.ts';
import { rearrangesUs, shiftedDigitOf } from './layout-shape.ts';

/** The typing keys in the order of their X keycodes, as each arrangement of the Latin letters has them. */
const QWERTY = "1234567890-=qwertyuiop[]asdfghjkl;'`\\zxcvbnm,./";
const QWERTZ = "1234567890-=qwertzuiop[]asdfghjkl;'`\\yxcvbnm,./";
const AZERTY = "1234567890-=azertyuiop[]qsdfghjklm'`\\wxcvbn;,./";
const DVORAK = "1234567890[]',.pyfgcrl/=aoeuidhtns-`\\;qjkxbmwvz";
const COLEMAK = "1234567890-=qwfpgjluy;[]arstdhneio'`\\zxcvbkm,./";

/** native-keymap gives the keys of the active layout only, so the others are known by name. */
const ARRANGEMENTS: readonly [RegExp, string][] = [
  [/^(us|gb)\(dvorak\)$/, DVORAK],
  [/^(us|gb)\(colemak\)$/, COLEMAK],
  [/^(us|gb|ie|ca|es|latam|it|pt|br|nl|dk|no|se|fi|is|ee|lv|lt|pl|ro|tr|jp|kr|\w+\(qwerty\))$/, QWERTY],
  [/^(de|at|ch|cz|sk|hu|hr|si)$/, QWERTZ],
  [/^(fr|be)$/, AZERTY],
];
const SAME_LETTERS = /^(nodeadkeys|intl|altgr-intl|alt-intl|euro|mac|oss|latin9|winkeys|extd|abnt2)?$/;
const OTHER_SCRIPT = /^(ru|ua|by|bg|mk|rs|kz|kg|mn|gr|il|ara|ir|th|am|ge)(\((?!.*lat).*\))?$/;

const qwertyIndexOf = (code: string): number => QWERTY.indexOf(US_KEYS.get(code)?.[0] ?? ' ');

/**
 * On X11, Electron grabs the lowest keycode that has the character, on any level of any configured layout, and fires
 * only if Chromium's `keyCode` for that key is the character's US one. A character that no key has grabs every key.
 */
export function x11KeyOf(code: string, layout: Layout): GlobalKey | undefined {
  const us = US_KEYS.get(code)?.[0];
  if (!us) return undefined;
  const plain = layout.keys.get(code)?.levels[0] ?? '';
  const digit = shiftedDigitOf(code, layout);
  const standsIn = !layout.latin && isLatinLetter(us) && !isAscii(plain);
  const name = standsIn ? us : (digit ?? plain);
  if (!firesAs(name, code, layout)) return undefined;

  const others = inactiveLayouts(layout);
  // Every layout has punctuation somewhere, and there is no telling where.
  if (others.length && !isLatinLetter(name) && !isDigit(name)) return undefined;
  const arrangements = others.map((other) => ARRANGEMENTS.find(([names]) => names.test(other))?.[1]);
  const indexes = [
    ...(digit ? [qwertyIndexOf(code)] : []),
    ...[...US_KEYS.keys()].filter((other) => layout.keys.get(other)?.levels.includes(name)).map(qwertyIndexOf),
    ...arrangements.flatMap((keys) => keys?.indexOf(name) ?? []),
  ];
  if (!indexes.length) return { name, keepOnly: true };
  if (Math.min(...indexes) !== qwertyIndexOf(code)) return undefined;

  // An earlier key may have a symbol on a level that is not known, and a digit on the Shift level may be a guess.
  const isSure = digit
    ? layout.keys.get(code)?.levels[1] !== undefined
    : isLatinLetter(name) || isDigit(name) || [...layout.keys.values()].every(({ levels }) => levels[2] !== undefined);
  if (!isSure) return { name, doubt: { code: 'partial-layout' } };

  const unknown = others.find((other, index) => !arrangements[index] && !OTHER_SCRIPT.test(other));
  if (!unknown || isDigit(name)) return { name };
  return { name, doubt: { code: 'other-layout', layout: unknown } };
}

/** Chromium guesses a `keyCode` from tables of Windows layouts. These are the cases in which it gives the US one. */
function firesAs(name: string, code: string, layout: Layout): boolean {
  const { keys } = layout;
  const [plain, shifted] = keys.get(code)?.levels ?? [];
  if (isLatinLetter(name)) return true;
  // A digit that needs Shift counts where the letters are QWERTY's or AZERTY's, and not on Bépo.
  if (isDigit(name)) return code === `Digit${name}` && (plain === name || keys.get('KeyE')?.levels[0] === 'e');
  if (code.startsWith('Digit') || !isAscii(name)) return false;
  if (name === '-' || ((name === ',' || name === '.') && US_KEYS.get(code)?.[0] === name)) return true;
  // Other punctuation counts on its US key, or where the layout only rearranges the US keys, as Dvorak does.
  return US_KEYS.get(code)?.join('') === `${plain}${shifted}` || rearrangesUs(layout);
}

/** The other configured XKB layouts, such as `de` or `us(dvorak)`, without variants that move no letter. */
function inactiveLayouts({ dump: { info } }: Layout): string[] {
  const fields = isRecord(info) ? info : {};
  const variants = String(fields.variant ?? '').split(',');
  return String(fields.layout ?? '')
    .split(',')
    .map((name, index) => (SAME_LETTERS.test(variants[index] ?? '') ? name : `${name}(${variants[index]})`))
    .filter((_, index) => index !== Number(fields.group ?? 0));
}
