import { ALT, CTRL, isCharacter, isLatinLetter, lower, META, SHIFT, US_KEYS } from '../syntax/key-names.ts';
import type { Platform } from '../syntax/platform.ts';
import {
  accentOf,
  codeInDump,
  isAccentMark,
  type Layout,
  LEVELS,
  layoutFromNativeKeymap,
  layoutFromPlainKeys,
  plainEntry,
} from './layout.ts';
import { separateAltGr } from './meanings.ts';
import { levelOf, modelStroke, pressId } from './model.ts';
import type { Stroke } from './stroke.ts';

/** A map of the keyboard, and what presses have added to it. */
export interface Knowledge {
  /** As its source gave it. */
  readonly map: Layout;
  readonly layout: Layout;
  /** Whether a press has shown that the map is not that of the active layout. Its other keys are then a guess. */
  readonly isContradicted: boolean;
}

export function knowledgeOf(map: Layout): Knowledge {
  return { map, layout: map, isContradicted: false };
}

function foretells(layout: Layout, stroke: Stroke, platform: Platform): boolean {
  // Caps Lock changes the case.
  return lower(modelStroke(stroke, layout, platform).key) === lower(stroke.key);
}

/**
 * Whether an XKB key may be on its fifth level or above, as on Neo. Events do not report that modifier, and a map has
 * those levels only without Shift.
 */
function mayBeFifthLevel({ dump }: Layout, { key, code, mods, altGr }: Stroke): boolean {
  const entry = (dump.map as Record<string, Record<string, unknown> | undefined>)[code];
  if (typeof entry?.withLevel5 !== 'string' || entry.withLevel5 === entry.value) return false;
  const text = String(altGr ? entry.withLevel3Level5 : entry.withLevel5);
  if (mods & SHIFT && !altGr) return true;
  return isCharacter(key) ? key === text : !isCharacter(text) || isAccentMark(text);
}

/** What is known after a press of a typing key; the same object if the press was no news. */
export function learn(known: Knowledge, reported: Stroke, platform: Platform): Knowledge {
  const { map, layout, isContradicted } = known;
  const stroke = separateAltGr(reported, layout, platform);
  const { key, code, mods } = stroke;
  // On macOS, text from a text expander or a remote desktop comes with key code 0, which is that of KeyA.
  if (platform === 'mac' && code === 'KeyA' && !mods) return known;
  const level = levelOf(stroke, platform);
  const { levels = [], dead = [] } = layout.keys.get(code) ?? {};
  const withKey = (fields: object): Knowledge => ({ ...known, layout: changeKeys(layout, { [code]: fields }) });

  // Windows would have made AltGr of these modifiers if the key had such a character.
  const thirdLevel = 2 + level;
  if (
    platform === 'windows' &&
    (mods & (CTRL | ALT)) === (CTRL | ALT) &&
    levels[0] &&
    levels[thirdLevel] === undefined
  ) {
    return learn(withKey({ [LEVELS[thirdLevel] as string]: '' }), stroke, platform);
  }
  // An XKB map does not tell a dead key from one that types the mark itself, as on Vietnamese.
  const isMapsMark = isAccentMark(key) && dead[level] && levels[level] === accentOf(key);
  if (foretells(layout, stroke, platform) || isMapsMark || mayBeFifthLevel(layout, stroke)) return known;

  // On macOS and Windows, a layout can give Command and Ctrl characters of their own, which say nothing of its levels.
  const levelModifiers = { mac: META | CTRL, windows: levels[level] === undefined ? 0 : CTRL, linux: 0 }[platform];
  if (mods & levelModifiers || !(isCharacter(key) || key === 'Dead') || pressId(stroke) in layout.reports) {
    // The order of the presses is not kept.
    const reports = Object.fromEntries(Object.entries({ ...layout.reports, [pressId(stroke)]: key }).sort());
    return { ...known, layout: layoutFromNativeKeymap({ ...layout.dump, reports }) ?? layout };
  }

  const field = LEVELS[level] as string;
  if (key === 'Dead') return withKey({ [`${field}IsDeadKey`]: true });
  const isFallback = platform === 'windows' && level > 1 && levels.slice(0, 2).includes(key);
  const lesson = { [field]: isFallback ? '' : key, [`${field}IsDeadKey`]: false };
  // Shift with a letter can name the plain level, and so contradict it.
  const isOtherLetter =
    level === 1 && /^[A-Z]$/.test(key) && isLatinLetter(levels[0] ?? '') && levels[0] !== lower(key);
  // The browser does not tell that a letter has its capital, nor an acute accent from an apostrophe.
  const wasGuess =
    map.isPartial && (level ? isLatinLetter(levels[0] ?? '') && key === lower(key) : levels[0] === '´' && key === "'");
  if (level > 1 || wasGuess || !(levels[level] || isOtherLetter) || (dead[level] && levels[level] === key)) {
    return isContradicted ? withoutGuess(withKey(lesson), code, key) : withKey(lesson);
  }

  // The layout has changed, so what presses taught before is void. It may have changed back to that of the map.
  if (foretells(map, stroke, platform)) return knowledgeOf(map);
  if (!isContradicted && !map.keys.get(code)?.levels[level] && layout !== map) {
    return learn(knowledgeOf(map), stroke, platform);
  }
  // Events do not report a fifth-level modifier, so a strange character with Shift leaves the plain one as a guess.
  const namesPlainLevel = level === 0 || isOtherLetter;
  const plain = namesPlainLevel ? (/^[A-Z]$/.test(key) ? lower(key) : key) : (levels[0] ?? null);
  const guess = isContradicted ? layout : plainLevelOf(map, platform);
  const entry = { ...plainEntry(plain), ...(level === 1 && lesson) };
  const corrected = changeKeys(guess, { ...displaced(guess, code, plain), [code]: entry });
  return withoutGuess({ map, layout: corrected, isContradicted: true }, code, key);
}

/** A character that was seen on one key is no longer taken to be on another, where only the map has it. */
function withoutGuess(known: Knowledge, seenAt: string, character: string): Knowledge {
  const isAt = ({ keys }: Layout, code: string): boolean => keys.get(code)?.levels[0] === character;
  const guess = [...US_KEYS.keys()].find((code) => isAt(known.map, code) && isAt(known.layout, code));
  if (!guess || isAt(known.map, seenAt)) return known;
  return { ...known, layout: changeKeys(known.layout, { [guess]: { value: null } }) };
}

function plainLevelOf(map: Layout, platform: Platform): Layout {
  const keys = [...map.keys].map(([code, { levels }]) => [code, levels[0]] as const);
  return layoutFromPlainKeys(platform, keys) ?? map;
}

/** A character that turns up on one key is gone from another. Letters mostly trade places, as Y and Z do. */
function displaced({ keys }: Layout, code: string, character: string | null): Record<string, object> {
  const old = keys.get(code)?.levels[0] ?? '';
  const other = character && [...keys].find(([, { levels }]) => levels[0] === character)?.[0];
  return other ? { [other]: plainEntry(isLatinLetter(old) && isLatinLetter(character) ? old : null) } : {};
}

/** A layout with some fields of some keys replaced. */
function changeKeys(layout: Layout, changes: Record<string, object>): Layout {
  const map = { ...(layout.dump.map as Record<string, object>) };
  for (const [code, fields] of Object.entries(changes)) {
    const name = codeInDump(code, layout.dump);
    map[name] = { ...map[name], ...fields };
  }
  return layoutFromNativeKeymap({ ...layout.dump, map }) ?? layout;
}
