import { type Layout, US_KEYS } from '../../../../core/src/internal.ts';
import type { ElectronTraits } from '../system/electron-versions.ts';
import type { GlobalKey } from './key-name.ts';
import { knowsKey } from './layout-shape.ts';

const CODES_BY_NAME: ReadonlyMap<string, string> = new Map([...US_KEYS].map(([code, [name = '']]) => [name, code]));

/** The typing keys in the order of their macOS key codes. The number pad comes after them all. */
const SEARCH_ORDER: readonly string[] = [..."asdfhgzxcv§bqweryt123465=97-80]ou[iplj'k;\\,/nm.`"].map(
  (name) => CODES_BY_NAME.get(name) ?? 'IntlBackslash',
);

const PAD_SIGNS: Readonly<Record<string, string>> = {
  Add: '+',
  Subtract: '-',
  Multiply: '*',
  Divide: '/',
  Decimal: '.',
};

/** What the number pad types, with either decimal sign. */
const ON_PAD = /[\d.,/=-]/;

const firstKeyFor = (character: string, { keys }: Layout): string | undefined =>
  SEARCH_ORDER.find((code) => keys.get(code)?.levels[0] === character && !keys.get(code)?.dead[0]);

/** The name under which macOS grabs the key at `code`; `undefined` if every name leads to another key. */
export function macKeyOf(code: string, layout: Layout | null, traits: ElectronTraits): GlobalKey | undefined {
  const { macHotkeysFollowLayout, swapsIsoKeys } = traits;
  const onPad = /^Numpad(.+)/.exec(code)?.[1];
  if (onPad && macHotkeysFollowLayout) {
    // A key of the pad is looked up by its character too, and a typing key that has it comes first.
    return layout && !firstKeyFor(PAD_SIGNS[onPad] ?? onPad, layout) ? { name: code } : undefined;
  }
  if (!SEARCH_ORDER.includes(code)) return code.startsWith('Intl') ? undefined : { name: code };

  const keyFor = (name: string): string | undefined => {
    if (macHotkeysFollowLayout && knowsKey(code, layout)) {
      const typing = firstKeyFor(name, layout);
      if (typing || ON_PAD.test(name)) return typing;
    }
    // Chromium swaps the codes of events, and not the keys of accelerators.
    return name === '`' && swapsIsoKeys && layout?.dump.iso ? 'IntlBackslash' : CODES_BY_NAME.get(name);
  };
  const names = [...CODES_BY_NAME.keys()].filter((name) => keyFor(name) === code);
  const name = names.find((name) => name === layout?.keys.get(code)?.levels[0]) ?? names[0];
  return name ? { name } : undefined;
}
