import { existsSync, readFileSync } from 'node:fs';

/** @typedef {{ id: string, name: string, layout: string, variant: string }} XkbLayout */

const LIST = '/usr/share/X11/xkb/rules/evdev.lst';

/**
 * The layouts with these ids, such as `de` and `us-dvorak`; with no ids, all that xkeyboard-config lists.
 * @param {string[]} ids
 * @returns {XkbLayout[]}
 */
export function listLayouts(ids) {
  if (!existsSync(LIST)) throw new Error(`${LIST} is missing. Run \`npm run setup\`, or install xkeyboard-config.`);
  const sections = readFileSync(LIST, 'utf8').split(/^! /m);
  /** @param {string} title */
  const rows = (title) => [...(sections.find((text) => text.startsWith(title)) ?? '').matchAll(/^ +(\S+) +(.+)$/gm)];

  const layouts = rows('layout').map(([, layout = '', name = '']) => ({ id: layout, name, layout, variant: '' }));
  const variants = rows('variant').map(([, variant = '', text = '']) => {
    const [, layout = '', name = ''] = /^(\S+): (.*)/.exec(text) ?? [];
    return { id: `${layout}-${variant}`, name, layout, variant };
  });
  // "custom" is a slot for a file that the user writes.
  const all = [...layouts, ...variants].filter(({ id }) => id !== 'custom').sort((a, b) => (a.id < b.id ? -1 : 1));

  const unknown = ids.find((id) => !all.some((layout) => layout.id === id));
  if (unknown) throw new Error(`Unknown layout "${unknown}". Name one from ${LIST}, as in "de" or "us-dvorak".`);
  return ids.length ? all.filter(({ id }) => ids.includes(id)) : all;
}
