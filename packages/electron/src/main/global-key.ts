import type { Keyboard } from '../../../core/src/candidates.ts';
import { isAscii, isDigit, isLatinLetter, US_KEYS } from '../../../core/src/key-names.ts';
import type { Layout } from '../../../core/src/layout.ts';
import { isRecord } from '../../../core/src/settings.ts';

/** What an accelerator must call a typing key, so that the OS grabs that very key. */
export interface GlobalKey {
  readonly name: string;
  /** Why the OS may grab another key all the same. */
  readonly doubt?: string;
  /** X11 still reports the key under this name, but cannot find it: a grab can be kept, and not made. */
  readonly keepOnly?: boolean;
}

/** Windows' virtual keys for punctuation, by the US character that Electron knows them as. */
const VIRTUAL_KEYS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    OEM_1: ';',
    OEM_2: '/',
    OEM_3: '`',
    OEM_4: '[',
    OEM_5: '\\',
    OEM_6: ']',
    OEM_7: "'",
    OEM_PLUS: '=',
    OEM_COMMA: ',',
    OEM_MINUS: '-',
    OEM_PERIOD: '.',
  }),
);

/** XKB layouts that have all of A to Z, in every variant but `OTHER_SCRIPTS`. */
const LATIN_XKB = /^(us|gb|ie|de|at|ch|fr|be|ca|es|latam|it|pt|br|nl|dk|no|se|fi|is|ee|lv|lt|pl|cz|sk|hu|ro|hr|si|tr)$/;
const OTHER_SCRIPTS = /rus|ru_|chr|geo|ogam/;

/** The name of the typing key at `code`; `undefined` if no accelerator both grabs it and fires. */
export function globalKeyOf(code: string, { platform, layout }: Keyboard): GlobalKey | undefined {
  const us = US_KEYS.get(code)?.[0];
  if (platform === 'mac') return us ? { name: us } : undefined;
  if (layout) return platform === 'windows' ? virtualKeyOf(code, layout) : x11KeyOf(code, layout);
  return us && (platform === 'windows' || isLatinLetter(us) || isDigit(us)) ? { name: us } : undefined;
}

function virtualKeyOf(code: string, { dump: { map } }: Layout): GlobalKey | undefined {
  const entry = isRecord(map) ? map[code] : undefined;
  const vkey = String(isRecord(entry) && entry.vkey).replace('VK_', '');
  const name = /^[A-Z\d]$/.test(vkey) ? vkey.toLowerCase() : VIRTUAL_KEYS.get(vkey);
  return name ? { name } : undefined;
}

/**
 * On X11, Electron grabs the first key that has the character, in any configured layout and on any level, and fires
 * only if Chromium's `keyCode` for that key is the character's US one. A character that no key has grabs every key.
 */
function x11KeyOf(code: string, layout: Layout): GlobalKey | undefined {
  const us = US_KEYS.get(code)?.[0];
  if (!us) return undefined;
  const [plain = '', shifted] = layout.keys.get(code)?.levels ?? [];
  const { active, latin } = groupsOf(layout);

  if (!layout.latin && isLatinLetter(us)) {
    if (isAscii(plain)) return undefined;
    if (!latin) return { name: us, keepOnly: true };
    return latin.name === 'us' ? { name: us } : { name: us, doubt: lookedUpIn(latin.name) };
  }

  const name = isDigit(us) && shifted === us && !isDigit(plain) ? us : plain;
  if (!firesAs(name, code, layout)) return undefined;
  const decider = isLatinLetter(name) ? (latin?.index ?? active) : 0;
  if (decider >= active || isDigit(name)) return { name };
  if (latin?.name === 'us') return name === us ? { name } : undefined;
  return { name, doubt: lookedUpIn(latin?.name ?? '') };
}

const lookedUpIn = (name: string): string =>
  `X11 looks for the key in another of the configured layouts${name && `, "${name}"`}, where it may be elsewhere.`;

/** Chromium guesses a `keyCode` from tables of Windows layouts. These are the cases in which it gives the US one. */
function firesAs(name: string, code: string, { keys }: Layout): boolean {
  const [plain, shifted] = keys.get(code)?.levels ?? [];
  const isOnlyKey = [...US_KEYS.keys()].every((other) => other === code || keys.get(other)?.levels[0] !== name);
  if (!isOnlyKey) return false;
  if (isLatinLetter(name)) return true;
  // A digit that needs Shift counts where the letters are QWERTY's or AZERTY's, and not on Bépo.
  if (isDigit(name)) return code === `Digit${name}` && (plain === name || keys.get('KeyE')?.levels[0] === 'e');
  if (code.startsWith('Digit') || !isAscii(name)) return false;
  if (name === '-' || ((name === ',' || name === '.') && US_KEYS.get(code)?.[0] === name)) return true;
  // Other punctuation counts on its US key, or where the layout only rearranges the US keys, as Dvorak does.
  const pairs = new Set([...keys.values()].map(({ levels }) => levels.slice(0, 2).join('')));
  return (
    US_KEYS.get(code)?.join('') === `${plain}${shifted}` ||
    [...US_KEYS.values()].every((pair) => pairs.has(pair.join('')))
  );
}

/** The index of the active XKB layout, and the first configured one that is known to be Latin. */
function groupsOf({ dump: { info } }: Layout): { active: number; latin?: { index: number; name: string } } {
  const fields = isRecord(info) ? info : {};
  const variants = String(fields.variant ?? '').split(',');
  const names = String(fields.layout ?? '').split(',');
  const index = names.findIndex((name, at) => LATIN_XKB.test(name) && !OTHER_SCRIPTS.test(variants[at] ?? ''));
  const name = `${names[index]}${variants[index] ? `(${variants[index]})` : ''}`;
  return { active: Number(fields.group ?? 0), latin: index < 0 ? undefined : { index, name } };
}
