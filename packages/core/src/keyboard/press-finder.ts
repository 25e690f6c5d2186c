import { getOrCreate } from '../get-or-create.ts';
import type { Chord } from '../syntax/chord.ts';
import { ALT, CTRL, isCharacter, lower, NAMED_KEYS, SHIFT, TYPING_CODES, US_KEYS } from '../syntax/key-names.ts';
import { gestureStrokes } from './gestures.ts';
import { isAccentMark, type Layout } from './layout.ts';
import { type Candidate, candidatesFor, type Keyboard, tokenOf } from './meanings.ts';
import { modelStroke } from './model.ts';
import { type Press, pressOf, type Stroke } from './stroke.ts';

/** A press that can mean a chord. */
export interface ChordPress {
  readonly press: Press;
  /** The press as the platform reports it. */
  readonly stroke: Stroke;
  /** Lower is easier to find and to press. */
  readonly cost: number;
  /** All that a press of a typing key can mean, best first. */
  readonly meanings?: readonly Candidate[];
}

/** Finds the presses that can mean a chord, easiest first. */
export type PressFinder = (chord: Chord, token: string) => readonly ChordPress[];

/** Inverts matching by trying every press of the keys that have a chord's character, so that a label cannot disagree with dispatch. */
export function createPressFinder(keyboard: Keyboard): PressFinder {
  const indexes = new Map<string, Map<string, ChordPress[]>>();
  return (chord, token) => {
    const named = namedStroke(chord);
    const strokes = gestureStrokes(chord) ?? (named && [named]);
    if (strokes) return strokes.map((stroke) => ({ press: pressOf(stroke.code, chord.mods), stroke, cost: 0 }));
    const held = chord.mods & ~SHIFT;
    const codes = keysThatCanMean(chord, token, keyboard.layout);
    const create = (): Map<string, ChordPress[]> => indexPresses(held, chord.key, codes, keyboard);
    return getOrCreate(indexes, `${held} ${chord.key} ${codes}`, create).get(token) ?? [];
  };
}

const carriers = /* @__PURE__ */ new WeakMap<object, Map<string, string[]>>();

/** The typing keys that have a chord's code or character on a US keyboard, and by typed key also those that have it here. */
export function keysThatCanMean(chord: Chord, token: string, layout: Layout | null): readonly string[] {
  const source = token === tokenOf(chord, true) ? layout : null;
  return getOrCreate(carriers, source ?? US_KEYS, () => keysByCharacter(source)).get(chord.key) ?? [];
}

function keysByCharacter(layout: Layout | null): Map<string, string[]> {
  const byCharacter = new Map<string, string[]>();
  const reports = Object.entries(layout?.reports ?? {});
  for (const code of TYPING_CODES) {
    const add = (text = ''): void => {
      const codes = getOrCreate(byCharacter, lower(text), () => []);
      if (codes.at(-1) !== code) codes.push(code);
    };
    byCharacter.set(`[${code}]`, [code]);
    layout?.keys.get(code)?.levels.forEach(add);
    US_KEYS.get(code)?.forEach(add);
    for (const [press, reported] of reports) if (press.startsWith(`${code} `)) add(reported);
  }
  return byCharacter;
}

/** A key outside the typing block is in one place on every layout. */
function namedStroke({ mods, key }: Chord): Stroke | undefined {
  const code = /^\[(.+)\]$/.exec(key)?.[1] ?? NAMED_KEYS.get(key);
  if (!code || TYPING_CODES.includes(code)) return undefined;
  return { key: code === 'NumpadEnter' ? 'Enter' : code, code, mods, altGr: false };
}

/** The presses that may mean `key` with these modifiers held, with and without Shift and AltGr, by what it can mean. */
function indexPresses(
  held: number,
  key: string,
  codes: readonly string[],
  keyboard: Keyboard,
): Map<string, ChordPress[]> {
  const { layout, platform } = keyboard;
  const ways = [{ mods: held, altGr: false }];
  if (platform === 'mac' && !(held & ALT)) ways.push({ mods: held | ALT, altGr: false });
  // Windows cannot tell AltGr with Ctrl or Alt from AltGr alone.
  if (layout?.altGr && (platform === 'linux' || (platform === 'windows' && !(held & (CTRL | ALT))))) {
    ways.push({ mods: held, altGr: true });
  }

  const index = new Map<string, ChordPress[]>();
  for (const [usesThirdLevel, way] of ways.entries()) {
    for (const mods of [way.mods, way.mods | SHIFT]) {
      for (const code of codes) {
        const stroke = modelStroke({ code, mods, altGr: way.altGr }, layout, platform);
        // With AltGr, a key means just the character that it types.
        if (way.altGr && typesAnother(stroke, key)) continue;
        const press = pressOf(code, mods, way.altGr);
        // Many keyboards lack the international keys, so Shift on a common key is better.
        const effort = usesThirdLevel * 8 + (mods & SHIFT) + (US_KEYS.has(code) ? 0 : 2.5);
        // On a Latin layout, a key that the map leaves blank is usually a modifier or a latch, which runs nothing.
        const doubt = layout?.latin && stroke.key === 'Unidentified' && !layout.keys.get(code)?.levels[0] ? 16 : 0;
        const meanings = candidatesFor(stroke, keyboard);
        for (const [rank, candidate] of meanings.entries()) {
          const cost = effort + doubt + obscurity(candidate, keyboard) + rank / 100;
          getOrCreate(index, candidate.token, () => []).push({ press, stroke, cost, meanings });
        }
      }
    }
  }
  for (const chordPresses of index.values()) chordPresses.sort((a, b) => a.cost - b.cost);
  return index;
}

const typesAnother = ({ key: typed }: Stroke, key: string): boolean =>
  isCharacter(typed) && isCharacter(key) && !isAccentMark(typed) && lower(typed) !== key;

/** Keyboards for other scripts show the US symbols too. A Latin one does not, so its own symbol comes first. */
function obscurity({ rule }: Candidate, { layout }: Keyboard): number {
  return rule !== 'stand-in' ? 0 : layout?.latin ? 5 : 1;
}
