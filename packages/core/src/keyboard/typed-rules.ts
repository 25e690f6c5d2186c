import type { Chord } from '../syntax/chord.ts';
import { ALT, isAscii, isCharacter, isDigit, isLatinLetter, lower, META, SHIFT, US_KEYS } from '../syntax/key-names.ts';
import type { Platform } from '../syntax/platform.ts';
import { isAccentMark, type Layout, type LayoutKey, layoutUnder } from './layout.ts';
import { levelOf } from './model.ts';
import type { Stroke } from './stroke.ts';

/** Why a press can mean a chord. */
export type Rule = 'code' | 'named' | 'position' | 'typed' | 'missing-letter' | 'digit-row' | 'altgr' | 'stand-in';

/** A chord that a press can mean. */
export interface Meaning extends Chord {
  readonly rule: Rule;
}

/** What a stroke types, as far as the event and the layout tell. Characters are lower-case. */
interface Reading {
  mods: number;
  /** The key's US characters, plain and with Shift. */
  us: readonly string[];
  /** The layout, unless it is missing or the event contradicts it. */
  layout: Layout | null;
  levels: LayoutKey['levels'] | undefined;
  /** What the key types without Shift or Option. */
  base: string;
  /** What it types without Option. */
  typed: string;
  /** Whether Shift gives a character of its own, not merely a capital. */
  absorbsShift: boolean;
  /** Whether the key without Shift, and as pressed, types ASCII. A dead key types nothing. */
  baseIsAscii: boolean;
  typedIsAscii: boolean;
  /** What AltGr or Option made of the key. */
  thirdLevel: string;
}

/** The chords that a stroke on a character key can mean by typed key, best first. */
export function typedMeanings(stroke: Stroke, layout: Layout | null, platform: Platform): Meaning[] {
  const reading = read(stroke, layoutUnder(layout, stroke.mods), platform);
  if (stroke.altGr) return platform === 'windows' && isFallback(reading) ? [] : thirdLevelSymbol(reading);

  const typed = whatItTypes(reading);
  const letter = missingLetter(reading);
  const digit = digitRow(reading);
  const letterFirst = reading.mods & ~SHIFT && (isAscii(reading.base) || isAscii(reading.typed));
  // An accent on the digit row types nothing by itself, so it does not displace the digit.
  const digitFirst = isAscii(reading.base) && !reading.baseIsAscii;
  return [
    ...(letterFirst ? letter : []),
    ...(digitFirst ? digit : []),
    ...typed,
    ...letter,
    ...digit,
    ...(isAscii(reading.thirdLevel) ? thirdLevelSymbol({ ...reading, mods: reading.mods & ~ALT }) : []),
    ...standIn(reading),
  ];
}

function read(stroke: Stroke, layout: Layout | null, platform: Platform): Reading {
  const { key, code, mods, altGr } = stroke;
  const us = US_KEYS.get(code) ?? [];
  const entry = layout?.keys.get(code);
  const shift = mods & SHIFT ? 1 : 0;
  const option = platform === 'mac' && (mods & ALT) > 0;
  const hidesShift = platform === 'mac' && (mods & META) > 0;
  const isDead = key === 'Dead' || isAccentMark(key);
  const reported = isCharacter(key) && !isDead ? key : '';
  const level = levelOf(stroke, platform);

  // The event outranks the map, which can be stale and has no Command level.
  const agrees = (levels: LayoutKey['levels']): boolean => levels.some((text = '') => lower(text) === lower(reported));
  // Option gives glyphs, and with Command also signs such as ^, which no map has.
  const isOptionsOwn = option && (hidesShift ? !isLatinLetter(lower(reported)) : !isAscii(reported));
  const isUnknown = entry?.levels[level] === undefined && !hidesShift;
  const trusted = entry && (!reported || agrees(entry.levels) || isOptionsOwn || isUnknown);
  const levels = trusted ? entry.levels : agrees(us) ? us : undefined;

  const fromMap = isDead || option || (hidesShift && shift);
  const raw = levels && fromMap ? (levels[shift] ?? '') : reported;
  const typed = lower(raw);
  const unknownBase = hidesShift || typed !== raw.toUpperCase() ? typed : isDigit(us[0] ?? '') ? us[0] : '';
  const base = shift ? lower((levels ? levels[0] : unknownBase) ?? '') : typed;
  const typedIsDead = option ? entry?.dead[shift] && trusted : isDead;
  const typedIsAscii = isAscii(typed) && !typedIsDead;
  return {
    mods,
    us,
    layout: trusted ? layout : null,
    levels,
    base,
    typed,
    absorbsShift: typed !== base && typed === raw && !isLatinLetter(typed),
    baseIsAscii: shift && base ? isAscii(base) && !(trusted && entry.dead[0]) : typedIsAscii,
    typedIsAscii,
    thirdLevel: altGr || option ? (isDead || (hidesShift && trusted) ? (levels?.[level] ?? '') : reported) : '',
  };
}

/** Where AltGr types nothing, Windows reports what the key types without it. With no map, a letter or digit is that. */
function isFallback({ levels, us, thirdLevel }: Reading): boolean {
  if (!levels || levels === us) return /^[a-z\d]$/i.test(thirdLevel) || us.includes(thirdLevel);
  return levels.slice(0, 2).includes(thirdLevel) && !levels.slice(2).includes(thirdLevel);
}

/** `key` with Shift spelled out, and then with Shift absorbed. */
function spelledThenAbsorbed(rule: Rule, mods: number, key: string, absorbs: boolean): Meaning[] {
  const spelled = { rule, mods, key };
  return !key ? [] : mods & SHIFT && absorbs ? [spelled, { rule, mods: mods & ~SHIFT, key }] : [spelled];
}

function whatItTypes({ mods, base, typed, absorbsShift }: Reading): Meaning[] {
  return [
    ...spelledThenAbsorbed('typed', mods, base, false),
    ...spelledThenAbsorbed('typed', mods, typed, absorbsShift),
  ];
}

/** A Latin letter that the layout lacks stays on its US key. */
function missingLetter({ mods, us: [letter = ''], layout, base, baseIsAscii }: Reading): Meaning[] {
  const isMissing = layout ? !layout.unshifted.has(letter) && !isLatinLetter(base) : !baseIsAscii;
  return isLatinLetter(letter) && isMissing ? [{ rule: 'missing-letter', mods, key: letter }] : [];
}

/** The digit row gives its digits without Shift: its own where Shift types them, else the US ones. */
function digitRow({ mods, us: [usDigit = ''], layout, levels, base }: Reading): Meaning[] {
  if (!isDigit(usDigit) || isDigit(base) || isLatinLetter(base)) return [];
  const shifted = levels?.[1] ?? '';
  if (!isDigit(shifted) && layout?.unshifted.has(usDigit)) return [];
  return [{ rule: 'digit-row', mods, key: isDigit(shifted) ? shifted : usDigit }];
}

/** A character typed with AltGr or Option counts as that character. */
function thirdLevelSymbol({ mods, thirdLevel }: Reading): Meaning[] {
  const key = lower(thirdLevel);
  return spelledThenAbsorbed('altgr', mods, key, key === thirdLevel && !isLatinLetter(key));
}

/** A key that types no ASCII stands in for its US symbol. */
function standIn({ mods, us: [plain = '', shifted = ''], baseIsAscii, typedIsAscii }: Reading): Meaning[] {
  if (baseIsAscii || isLatinLetter(plain)) return [];
  return [
    ...spelledThenAbsorbed('stand-in', mods, isDigit(plain) ? '' : plain, false),
    ...spelledThenAbsorbed('stand-in', mods, mods & SHIFT && !typedIsAscii ? shifted : '', true),
  ];
}
