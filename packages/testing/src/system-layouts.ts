// The layouts of macOS and Windows themselves. scripts/generate-system-layouts.mjs writes the table, and describes its format.

import type { NativeKeymapDump, Platform } from '../../core/src/internal.ts';
import data from './system-layouts.json' with { type: 'json' };

const LEVELS = ['value', 'withShift', 'withAltGr', 'withShiftAltGr'];

function find(id: string, platform: Platform): (typeof data.layouts)[number] | undefined {
  return data.layouts.find((layout) => layout.platform === platform && layout.ids.split(' ').includes(id));
}

/** Whether the layout that is bundled under an id is that system's own, and not Linux's in its place. */
export function hasOwnLayout(id: string, platform: Platform): boolean {
  return platform === 'linux' || find(id, platform) !== undefined;
}

/** What native-keymap would report on macOS or Windows, if that system's layout is bundled. */
export function systemDump(id: string, platform: Platform): NativeKeymapDump | undefined {
  const layout = find(id, platform);
  if (!layout) return undefined;
  const characters = [...layout.keys].map((text) => (text === '\t' ? '' : text));
  const entries = data.codes.split(' ').map((code, index) => {
    const dead = Number.parseInt(layout.dead[index] ?? '0', 16);
    const fields = LEVELS.flatMap((name, level) => [
      [name, characters[index * LEVELS.length + level]],
      ...(dead & (1 << level) ? [[`${name}IsDeadKey`, true]] : []),
    ]);
    return [code, Object.fromEntries(fields)];
  });
  const map = Object.fromEntries(entries);
  // Apple's ISO keyboards have < beside the left Shift, under the code that is Backquote on its others.
  const iso = platform === 'mac' && map.Backquote.value === '<';
  return { platform, info: { ...layout.info }, map, ...(iso && { iso }) };
}
