// What Chromium reports for a press, by the rules in its source. Only those for Linux have been confirmed by pressing keys.

import { ALT, CTRL, META, SHIFT, US_KEYS } from '../syntax/key-names.ts';
import type { Platform } from '../syntax/platform.ts';
import { type Layout, layoutUnder } from './layout.ts';
import type { Stroke } from './stroke.ts';

/** A typing key, and the modifiers that are down with it. */
export type KeysDown = Omit<Stroke, 'key'>;

/** Names a press in `Layout.reports`. */
export function pressId({ code, mods, altGr }: KeysDown): string {
  return `${code} ${mods}${altGr ? ' altGr' : ''}`;
}

/** Which of a key's four levels the modifiers choose. */
export function levelOf({ mods, altGr }: KeysDown, platform: Platform): number {
  return (altGr || (platform === 'mac' && mods & ALT) ? 2 : 0) + (mods & SHIFT ? 1 : 0);
}

/** The stroke that a platform reports for a typing key. With no layout, the keyboard is taken to be US. */
export function modelStroke(down: KeysDown, layout: Layout | null, platform: Platform): Stroke {
  const { code } = down;
  const inForce = layoutUnder(layout, down.mods);
  const { levels = [], dead = [] } = (inForce ? inForce.keys.get(code) : { levels: US_KEYS.get(code), dead: [] }) ?? {};
  const shift = down.mods & SHIFT ? 1 : 0;

  // Windows turns Ctrl+Alt into AltGr on a key that has such a character.
  const becomesAltGr = platform === 'windows' && (down.mods & (CTRL | ALT)) === (CTRL | ALT) && levels[2 + shift];
  const reported = becomesAltGr ? { code, mods: down.mods & ~(CTRL | ALT), altGr: true } : down;
  const { mods, altGr } = reported;

  let level = levelOf(reported, platform);
  // Windows falls back on what the key types with Shift alone, and then with nothing.
  if (platform === 'windows') level = [level, shift, 0].find((each) => levels[each] !== '') ?? level;
  let key = levels[level];
  // Under Command, most layouts for other scripts are US, and most Latin ones ignore Shift.
  if (platform === 'mac' && mods & META) {
    if (inForce && !inForce.latin) key = US_KEYS.get(code)?.[shift] ?? key;
    else if (!(mods & ALT)) key = levels[0];
  }
  key = layout?.reports[pressId(reported)] ?? (dead[level] ? 'Dead' : key || 'Unidentified');
  return { key, code, mods, altGr };
}
