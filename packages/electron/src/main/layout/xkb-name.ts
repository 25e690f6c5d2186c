import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isRecord } from '../../../../core/src/internal.ts';

/** The name in words of the active XKB layout, such as "English (Dvorak)", if the system's list has it. */
export function xkbName(info: unknown, root = process.env.XKB_CONFIG_ROOT || '/usr/share/X11/xkb'): string | undefined {
  if (!isRecord(info)) return undefined;
  const active = (list: unknown): string => String(list ?? '').split(',')[Number(info.group ?? 0)] ?? '';
  const [layout, variant] = [active(info.layout), active(info.variant)];
  let list: string;
  try {
    list = readFileSync(join(root, 'rules/evdev.lst'), 'utf8');
  } catch {
    return undefined;
  }
  // Under "! layout" a line is "de  German", and under "! variant" it is "dvorak  us: English (Dvorak)".
  const section = list.split(/^! /m).find((text) => text.startsWith(variant ? 'variant' : 'layout')) ?? '';
  const start = variant ? `${variant} ${layout}: ` : `${layout} `;
  const lines = section.split('\n').map((line) => line.trim().replace(/\s+/, ' '));
  return lines.find((line) => line.startsWith(start))?.slice(start.length);
}
