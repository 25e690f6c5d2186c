import { getOrCreate } from '../get-or-create.ts';
import type { Part, Pattern } from './pattern.ts';

/** A state of a pattern's automaton. It takes a character, or lets the search pass at some places, or only branches. */
interface State {
  readonly next: State[];
  readonly takes?: RegExp;
  readonly passes?: (at: number) => boolean;
  seenAt?: number;
}

/** The steps that some work may still take. Below zero, it was cut short and its answer means nothing. */
export interface Meter {
  left: number;
}

/**
 * Whether a pattern occurs in a text. All ways through the pattern advance together, and no state is visited twice at
 * one place, so the time is linear in the text. A search that runs out of steps finds nothing.
 */
export function occursIn(text: string, { root, isUnicode }: Pattern, meter: Meter): boolean {
  // Building the automaton takes a step for each part.
  meter.left -= root.size;
  if (meter.left < 0) return false;
  // Each character takes a step, so no search gets further than this.
  const characters = isUnicode ? [...text.slice(0, 2 * meter.left + 2)] : text;
  if (isUnicode) meter.left -= characters.length >> 2;
  const looks = new Map<Part, Set<number>>();

  const testAt = (test: RegExp, before: string, character = ''): boolean => {
    test.lastIndex = before.length;
    return test.test(before + character);
  };

  /** The state from which `part` leads on to `then`. */
  const build = (part: Part, then: State, isBackward: boolean): State => {
    const next = [then];
    switch (part.kind) {
      case 'character':
        return { next, takes: part.test };
      case 'anchor':
        return { next, passes: (at) => testAt(part.test, characters[at - 1] ?? '', characters[at]) };
      case 'look': {
        // Read backward, what lies ahead ends at the places where it starts.
        const places = getOrCreate(looks, part, () => new Set(endsOf(part.part, part.isAhead)));
        return { next, passes: (at) => places.has(at) === part.wanted };
      }
      case 'any':
        return { next: part.parts.map((each) => build(each, then, isBackward)) };
      case 'all': {
        const lastFirst = isBackward ? part.parts : [...part.parts].reverse();
        return lastFirst.reduce((state, each) => build(each, state, isBackward), then);
      }
      case 'repeat': {
        const { min, max } = part;
        let state: State = { next };
        if (max === Infinity) next.push(build(part.part, state, isBackward));
        else for (let count = min; count < max; count++) state = { next: [then, build(part.part, state, isBackward)] };
        for (let count = 0; count < min; count++) state = build(part.part, state, isBackward);
        return state;
      }
    }
  };

  /** Every place at which a match of `part` ends, wherever it starts. */
  function* endsOf(part: Part, isBackward: boolean): Generator<number> {
    const end: State = { next: [] };
    const start = build(part, end, isBackward);
    let advanced: State[] = [];
    for (let read = 0; read <= characters.length && meter.left >= 0; read++) {
      const at = isBackward ? characters.length - read : read;
      const character = characters[isBackward ? at - 1 : at];
      const open = [start, ...advanced];
      advanced = [];
      for (let state = open.pop(); state && --meter.left >= 0; state = open.pop()) {
        if (state.seenAt === at) continue;
        state.seenAt = at;
        if (state === end) yield at;
        else if (state.takes) {
          if (character && testAt(state.takes, '', character)) advanced.push(state.next[0] as State);
        } else if (state.passes?.(at) !== false) for (const next of state.next) open.push(next);
      }
    }
  }

  return !endsOf(root, false).next().done;
}
