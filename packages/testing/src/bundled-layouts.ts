// Derived from xkeyboard-config. scripts/generate-layouts.mjs writes it, and describes its format.

import { didYouMean, type NativeKeymapDump, type Platform } from '../../core/src/internal.ts';
import { systemDump } from './system-layouts.ts';
import data from './xkb-layouts.json' with { type: 'json' };

const ENCODED: Readonly<Record<string, string>> = data.layouts;

/** The usual layout of each widely written language, and the best-known alternatives. */
const COMMON = `us gb de fr es it pt br latam nl be ch ch(fr) ca se no dk fi is ee lv lt pl cz sk hu ro si hr tr
  ru ua by bg rs kz gr il ara ir in th vn jp kr cn tw us(intl) us(dvorak) us(colemak) tr(f) fr(bepo) de(neo)`;

/** The ids of the bundled layouts, such as `de` and `us(dvorak)`: all of them, or the widely used ones. */
export function layoutIds(set: 'all' | 'common' = 'all'): string[] {
  if (set !== 'all' && set !== 'common') throw new Error(`Unknown set of layouts "${set}". Use "all" or "common".`);
  return set === 'all' ? Object.keys(ENCODED) : COMMON.split(/\s+/);
}

function fieldsOf(id: string): { name: string; base: string; changes: string } {
  const [name = '', base = '', changes = ''] = (ENCODED[id] ?? '').split('\n');
  return { name, base, changes };
}

/** Each layout is stored as its changes from another, so many have the same ancestors. */
const decoded = new Map<string, readonly string[][]>();

/** The four levels of each key, in the order of `data.codes`. */
function decode(id: string): readonly string[][] {
  const known = decoded.get(id);
  if (known) return known;
  const { base, changes } = fieldsOf(id);
  const keys = base ? [...decode(base)] : [];
  decoded.set(id, keys);
  for (const [index = '', ...levels] of changes.match(/.{5}/gsu) ?? []) {
    keys[index.charCodeAt(0) - 48] = levels.map((text) => (text === '\t' ? '' : text));
  }
  return keys;
}

function unknownLayout(id: string): Error {
  const words = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]+/gu, '');
  const wanted = words(id);
  const ids = [...layoutIds('common'), ...layoutIds()];
  // People also write "us-dvorak", "German" or "dvorak".
  const meant =
    ids.find((other) => words(other) === wanted || words(fieldsOf(other).name) === wanted) ??
    ids.find((other) => other.endsWith(`(${wanted})`));
  const fix = meant ? `Did you mean "${meant}"?` : didYouMean(id, ids);
  return new Error(
    `Unknown layout "${id}". ${fix ?? 'Use an id such as "de" or "us(dvorak)"; `keywright layouts` lists them.'}`,
  );
}

export function checkLayoutId(id: string): string {
  if (!Object.hasOwn(ENCODED, id)) throw unknownLayout(id);
  return id;
}

/** A bundled layout, as native-keymap would report it. Linux's stands in where the platform's own is not bundled. */
export function bundledDump(id: string, platform: Platform): NativeKeymapDump {
  const recorded = systemDump(checkLayoutId(id), platform);
  if (recorded) return { ...recorded, name: fieldsOf(id).name };
  const codes = data.codes.split(' ');
  const entries = decode(id).map(([value, withShift, third, fourth], index) => {
    // X11 repeats the first two levels on a key that has no others. macOS and Windows leave them empty.
    const repeats = platform !== 'linux' && third === value && fourth === withShift;
    return [codes[index], { value, withShift, withAltGr: repeats ? '' : third, withShiftAltGr: repeats ? '' : fourth }];
  });
  const [layout, variant = ''] = id.split(/[()]/);
  return { platform, name: fieldsOf(id).name, info: { layout, variant, group: 0 }, map: Object.fromEntries(entries) };
}
