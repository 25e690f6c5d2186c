import { type Node, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { inWords, type Phrase, type Phrased } from '../locale/phrase.ts';
import { JSON_REASONS, jsonPhrase } from './json-reasons.ts';
import { LIMITS } from './limits.ts';

/** A fault at a known offset in a text. */
export class TextError extends Error implements Phrased {
  readonly keywrightPhrase: Phrase;
  readonly offset: number;

  constructor(phrase: Phrase, offset: number) {
    super(inWords(phrase));
    this.keywrightPhrase = phrase;
    this.offset = offset;
  }
}

/** One `"name": value` of an object. */
export interface Member {
  name: string;
  property: Node;
  value: Node;
}

const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };

/** Text copied from a web page brings these, and an editor shows nothing wrong. */
const UNSEEN_SPACE = /[^\S \t\r\n]|\u200b/;

/** Parses JSON with comments; `undefined` if it has no value. Throws a `TextError` at the first fault or limit. */
export function parseJson(text: string): Node | undefined {
  let depth = 0;
  let values = 0;
  const count = (offset: number): void => {
    if (++values > LIMITS.values) throw new TextError(jsonPhrase('too-many', { most: LIMITS.values }), offset);
  };
  const enter = (offset: number): void => {
    count(offset);
    if (++depth > LIMITS.depth) throw new TextError(jsonPhrase('too-deep', { most: LIMITS.depth }), offset);
  };
  const leave = (): void => void depth--;
  // The parser recurses and carries on after a fault, so a first pass stops it before it builds anything.
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onLiteralValue: (_value, offset) => count(offset),
      onError(code, offset) {
        if (UNSEEN_SPACE.test(text.charAt(offset))) throw new TextError(jsonPhrase('unseen-space'), offset);
        const name = printParseErrorCode(code);
        throw new TextError(jsonPhrase(name in JSON_REASONS ? (name as 'InvalidSymbol') : 'bad-value'), offset);
      },
    },
    OPTIONS,
  );
  return reparseJson(text);
}

/** Parses a text that is known to be sound. */
export const reparseJson = (text: string): Node | undefined => parseTree(text, [], OPTIONS);

/** The members of an object in file order, repeated names included. Anything else has none. */
export function membersOf(node: Node | undefined): Member[] {
  if (node?.type !== 'object') return [];
  return (node.children ?? []).flatMap((property) => {
    const [name, value] = property.children ?? [];
    return name && value ? [{ name: String(name.value), property, value }] : [];
  });
}

/** The value of a node, as `JSON.parse` would give it. */
export function plainValue(node: Node): unknown {
  if (node.type === 'array') return (node.children ?? []).map(plainValue);
  if (node.type !== 'object') return node.value;
  return Object.fromEntries(membersOf(node).map(({ name, value }) => [name, plainValue(value)]));
}

/** Returns a function from an offset to its line and column, counted from 1. Offsets must not decrease. */
export function createLocator(text: string): (offset: number) => { line: number; column: number } {
  const breaks = text.matchAll(/\r\n?|\n/g);
  let next = breaks.next().value;
  let line = 1;
  let lineStart = 0;
  return (offset) => {
    for (; next && next.index + next[0].length <= offset; next = breaks.next().value) {
      line++;
      lineStart = next.index + next[0].length;
    }
    return { line, column: offset - lineStart + 1 };
  };
}
