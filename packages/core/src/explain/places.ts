import { gestureStrokes } from '../keyboard/gestures.ts';
import { type Candidate, candidatesFor, type Keyboard } from '../keyboard/meanings.ts';
import { modelStroke } from '../keyboard/model.ts';
import { type Press, pressOf, type Stroke } from '../keyboard/stroke.ts';
import type { Chord } from '../syntax/chord.ts';
import { ALT, CTRL, NAMED_KEYS, SHIFT, TYPING_CODES, US_KEYS } from '../syntax/key-names.ts';

/** A press that can mean a chord. */
export interface Place {
  readonly press: Press;
  /** The press as the platform reports it. */
  readonly stroke: Stroke;
  /** Lower is easier to find and to press. */
  readonly cost: number;
}

/** Finds the presses that can mean a chord, easiest first. */
export type PlaceFinder = (chord: Chord, token: string) => readonly Place[];

/** Inverts matching by trying every press, so that a label cannot disagree with dispatch. */
export function createPlaceFinder(keyboard: Keyboard): PlaceFinder {
  const indexes = new Map<number, Map<string, Place[]>>();
  return (chord, token) => {
    const named = namedStroke(chord);
    const strokes = gestureStrokes(chord) ?? (named && [named]);
    if (strokes) return strokes.map((stroke) => ({ press: pressOf(stroke.code, chord.mods), stroke, cost: 0 }));
    const held = chord.mods & ~SHIFT;
    const index = indexes.get(held) ?? indexPresses(held, keyboard);
    indexes.set(held, index);
    return index.get(token) ?? [];
  };
}

/** A key outside the typing block is in one place on every layout. */
function namedStroke({ mods, key }: Chord): Stroke | undefined {
  const code = /^\[(.+)\]$/.exec(key)?.[1] ?? NAMED_KEYS.get(key);
  if (!code || TYPING_CODES.includes(code)) return undefined;
  return { key: code === 'NumpadEnter' ? 'Enter' : code, code, mods, altGr: false };
}

/** Every press of a typing key with these modifiers held, with and without Shift and AltGr, by what it can mean. */
function indexPresses(held: number, keyboard: Keyboard): Map<string, Place[]> {
  const { layout, platform } = keyboard;
  const ways = [{ mods: held, altGr: false }];
  if (platform === 'mac' && !(held & ALT)) ways.push({ mods: held | ALT, altGr: false });
  // Windows cannot tell AltGr with Ctrl or Alt from AltGr alone.
  if (layout?.altGr && (platform === 'linux' || (platform === 'windows' && !(held & (CTRL | ALT))))) {
    ways.push({ mods: held, altGr: true });
  }

  const index = new Map<string, Place[]>();
  for (const [usesThirdLevel, way] of ways.entries()) {
    for (const mods of [way.mods, way.mods | SHIFT]) {
      for (const code of TYPING_CODES) {
        const stroke = modelStroke({ ...way, mods, code }, layout, platform);
        const press = pressOf(code, mods, way.altGr);
        // Many keyboards lack the international keys, so Shift on a common key is better.
        const effort = usesThirdLevel * 8 + (mods & SHIFT) + (US_KEYS.has(code) ? 0 : 2.5);
        // On a Latin layout, a key that the map leaves blank is usually a modifier or a latch, which runs nothing.
        const doubt = layout?.latin && stroke.key === 'Unidentified' && !layout.keys.get(code)?.levels[0] ? 16 : 0;
        for (const [rank, candidate] of candidatesFor(stroke, keyboard).entries()) {
          const cost = effort + doubt + obscurity(candidate, keyboard) + rank / 100;
          index.set(candidate.token, [...(index.get(candidate.token) ?? []), { press, stroke, cost }]);
        }
      }
    }
  }
  for (const places of index.values()) places.sort((a, b) => a.cost - b.cost);
  return index;
}

/** Keyboards for other scripts show the US symbols too. A Latin one does not, so its own symbol comes first. */
function obscurity({ rule }: Candidate, { layout }: Keyboard): number {
  return rule !== 'stand-in' ? 0 : layout?.latin ? 5 : 1;
}
