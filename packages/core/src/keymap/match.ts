import { getOrCreate } from '../get-or-create.ts';
import { candidatesFor, type Keyboard } from '../keyboard/meanings.ts';
import type { Stroke } from '../keyboard/stroke.ts';
import type { Binding } from './binding.ts';
import { type ChordNode, endsOf } from './chord-tree.ts';
import { describeFirstPress, type FirstPress } from './first-press.ts';
import { byPrecedence } from './precedence.ts';

const NO_PRESS = {} as FirstPress;

/** The bindings that some strokes reach, whatever the situation. The rules run once for each distinct stroke. */
export class Match {
  /** The bindings that the strokes complete, in the order of precedence within one layer. */
  readonly ends: readonly Binding[];
  readonly firstPress: FirstPress;
  private begun: readonly Binding[] | undefined;
  private readonly keyboard: Keyboard;
  private readonly nodes: readonly ChordNode[];
  /** By `key`, by `code`, and then by modifiers, which spares building a string for each press. */
  private readonly known = new Map<string, Map<string, Match[]>>();

  /** With no `firstPress`, this is the start, before any stroke. */
  constructor(keyboard: Keyboard, nodes: readonly ChordNode[], firstPress = NO_PRESS) {
    this.keyboard = keyboard;
    this.nodes = nodes;
    this.firstPress = firstPress;
    this.ends = nodes.flatMap((node) => endsOf(node).sort(byPrecedence));
  }

  /** The bindings that the strokes begin, in the same order. Who only passes through a prefix does not pay for them. */
  get longer(): readonly Binding[] {
    this.begun ??= this.nodes.flatMap(({ longer = [] }) => [...longer].sort(byPrecedence));
    return this.begun;
  }

  /** Whether a key reaches nothing, with AltGr or without. Plain typing can then skip asking the event about AltGr. */
  rulesOut(key: string, code: string, mods: number): boolean {
    const slots = this.known.get(key)?.get(code);
    const plain = slots?.[mods * 2] ?? this.after({ key, code, mods, altGr: false });
    const withAltGr = slots?.[mods * 2 + 1] ?? this.after({ key, code, mods, altGr: true });
    return !plain.nodes.length && !withAltGr.nodes.length;
  }

  /** What one more stroke reaches. */
  after(stroke: Stroke): Match {
    const slot = stroke.mods * 2 + Number(stroke.altGr);
    return this.known.get(stroke.key)?.get(stroke.code)?.[slot] ?? this.follow(stroke, slot);
  }

  private follow(stroke: Stroke, slot: number): Match {
    const tokens = candidatesFor(stroke, this.keyboard).map(({ token }) => token);
    const nodes = this.nodes.flatMap(({ next }) => tokens.flatMap((token) => next?.get(token) ?? []));
    const firstPress = this.firstPress === NO_PRESS ? describeFirstPress(stroke, this.keyboard) : this.firstPress;
    const match = new Match(this.keyboard, nodes, firstPress);
    const byCode = getOrCreate(this.known, stroke.key, () => new Map());
    getOrCreate(byCode, stroke.code, () => [])[slot] = match;
    return match;
  }
}
