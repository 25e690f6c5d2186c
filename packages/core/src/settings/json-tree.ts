import { type Node, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { LIMITS } from './limits.ts';

/** A fault at a known offset in a text. */
export class TextError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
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

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: 'There is text that is not JSON. Names and keys need straight double quotes.',
  PropertyNameExpected: 'A name in double quotes is missing.',
  ValueExpected: 'A value is missing.',
  ColonExpected: 'A colon is missing after a name.',
  CommaExpected: 'A comma is missing.',
  CloseBraceExpected: 'A closing "}" is missing.',
  CloseBracketExpected: 'A closing "]" is missing.',
  EndOfFileExpected: 'There is text after the end of the settings.',
  UnexpectedEndOfComment: 'A comment has no closing "*/".',
  UnexpectedEndOfString: 'A closing double quote is missing.',
  InvalidEscapeCharacter: 'A backslash must be written twice, as in "mod+\\\\".',
  InvalidUnicode: 'A "\\u" needs four hexadecimal digits.',
  InvalidCharacter: 'There is a tab or another control character between quotes.',
};

/** Text copied from a web page brings these, and an editor shows nothing wrong. */
const UNSEEN_SPACE = /[^\S \t\r\n]|\u200b/;

/** Parses JSON with comments; `undefined` if it has no value. Throws a `TextError` at the first fault or limit. */
export function parseJson(text: string): Node | undefined {
  let depth = 0;
  let values = 0;
  const count = (offset: number): void => {
    if (++values > LIMITS.values) throw new TextError(`There are more than ${LIMITS.values} values.`, offset);
  };
  const enter = (offset: number): void => {
    count(offset);
    if (++depth > LIMITS.depth) throw new TextError(`Values are nested more than ${LIMITS.depth} deep.`, offset);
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
        if (UNSEEN_SPACE.test(text.charAt(offset))) {
          throw new TextError('There is a no-break or invisible space. Replace it with a plain one.', offset);
        }
        throw new TextError(CAUSES[printParseErrorCode(code)] ?? 'There is a value that is not JSON.', offset);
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
