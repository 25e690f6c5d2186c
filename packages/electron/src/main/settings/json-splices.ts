// jsonc-parser's `modify` parses the whole text for each change, and drops the comments around a removed member.
// These functions take all the changes to one object at once, and keep every comment.
import { createScanner, type Node } from 'jsonc-parser';
import { type Member, membersOf } from '../../../../core/src/internal.ts';

/** Text that takes the place of a range. */
export type Splice = readonly [start: number, end: number, text: string];

/** Where an item goes: before the comment at `offset`, on that comment's line or on one of its own. */
export interface Spot {
  readonly offset: number;
  readonly sharesLine: boolean;
}

type Pair = readonly [name: string, json: string];

/** The offset after a node. */
export const endOf = (node: Node): number => node.offset + node.length;
const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';
const isBreak = (character: string | undefined): boolean => character === '\n' || character === '\r';

/** The line ending that a text uses. */
export const lineEndingOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

/** Applies splices that do not overlap. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  let result = '';
  let position = 0;
  for (const [start, end, inserted] of [...splices].sort((a, b) => a[0] - b[0])) {
    result += text.slice(position, start) + inserted;
    position = end;
  }
  return result + text.slice(position);
}

/** The blanks before `offset`, if nothing else is before it on its line. */
export function indentAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (isBlank(text[start - 1])) start--;
  return isBreak(text[start - 1]) ? text.slice(start, offset) : undefined;
}

/** Where the blanks that start at `offset` end. */
function blanksEnd(text: string, offset: number): number {
  let end = offset;
  while (isBlank(text[end])) end++;
  return end;
}

function commaAfter(text: string, node: Node): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(endOf(node));
  scanner.scan();
  return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined;
}

/** The comments in a range, each followed by what must come before the next token. */
function commentsIn(text: string, start: number, end: number): string {
  const range = text.slice(start, end);
  const scanner = createScanner(range);
  let comments = '';
  while (scanner.getPosition() < range.length) {
    scanner.scan();
    const token = range.slice(scanner.getTokenOffset(), scanner.getPosition());
    if (token.startsWith('/*')) comments += `${token} `;
    else if (token.startsWith('//')) {
      const gap = /[\r\n]+[ \t]*/y;
      gap.lastIndex = scanner.getPosition();
      comments += token + (gap.exec(range)?.[0] ?? '');
    }
  }
  return comments;
}

/** Replaces a value by `json`. Comments inside the old value move in front of the new one. */
function replaceValue(text: string, value: Node, json: string): Splice {
  return [value.offset, endOf(value), commentsIn(text, value.offset, endOf(value)) + json];
}

function removeChild(text: string, child: Node): Splice {
  const start = child.offset;
  const comma = commaAfter(text, child);
  let end = comma === undefined ? endOf(child) : comma + 1;
  const comments = commentsIn(text, start, end);
  end = blanksEnd(text, end);
  const indent = indentAt(text, start);
  if (comments || indent === undefined || !isBreak(text[end])) return [start, end, comments];
  return [start - indent.length, end + (text.startsWith('\r\n', end) ? 2 : 1), ''];
}

/** Removes the members of `object` that `isGone` picks. */
export function removeMembers(text: string, object: Node, isGone: (member: Member) => boolean): Splice[] {
  return removeChildren(
    text,
    object,
    new Set(membersOf(object).flatMap((member) => (isGone(member) ? member.property : []))),
  );
}

/** Removes some of the items of a list, or of the properties of an object. */
export function removeChildren(text: string, { children = [] }: Node, nodes: ReadonlySet<Node | undefined>): Splice[] {
  const gone = children.filter((child) => nodes.has(child));
  const splices = gone.map((child) => removeChild(text, child));
  const last = children.at(-1);
  const lastKept = children.findLast((child) => !nodes.has(child));
  // A file without trailing commas stays without them, so that a strict JSON reader can still read it.
  if (last && lastKept && commaAfter(text, last) === undefined) {
    const comma = commaAfter(text, lastKept);
    if (comma === undefined) return splices;
    // Within a line, the blanks after that comma go with it, and those after the last member stay.
    const next = gone.find(({ offset }) => offset > comma)?.offset;
    const end = blanksEnd(text, comma + 1);
    const trailing = text.slice(endOf(last), blanksEnd(text, endOf(last)));
    splices.push(end === next ? [comma, end, trailing] : [comma, comma + 1, '']);
  }
  return splices;
}

/** Puts items before one of a list, on lines of their own if that one has its own. */
function insertBefore(text: string, item: Node, added: readonly string[]): Splice {
  const indent = indentAt(text, item.offset);
  const gap = indent === undefined ? ' ' : lineEndingOf(text) + indent;
  return [item.offset, item.offset, added.map((json) => `${json},${gap}`).join('')];
}

/** Puts items before one of a list, or at its end. The first of them go to `spots`, among the comments there. */
export function insertItems(
  text: string,
  list: Node,
  place: number,
  added: readonly string[],
  spots: readonly Spot[],
): Splice[] {
  const [previous, next] = [list.children?.[place - 1], list.children?.[place]];
  const rest = added.slice(spots.length);
  const endsList = !next && !rest.length && !(previous && commaAfter(text, previous) !== undefined);
  const among = spots.map(({ offset, sharesLine }, index): Splice => {
    const comma = endsList && index === spots.length - 1 ? '' : ',';
    return [offset, offset, added[index] + comma + (sharesLine ? ' ' : lineEndingOf(text) + indentAt(text, offset))];
  });
  if (next) return [...among, insertBefore(text, next, rest)];
  if (endsList && previous) return [[endOf(previous), endOf(previous), ','], ...among];
  return [...appendChildren(text, list, rest), ...among];
}

/** Gives each name its JSON: in the last of `members` with that name, or else in a new member at the end of `object`. */
export function setMembers(text: string, object: Node, members: readonly Member[], values: Iterable<Pair>): Splice[] {
  const present = new Map(members.map(({ name, value }) => [name, value]));
  const replaced: Splice[] = [];
  const added: string[] = [];
  for (const [name, json] of values) {
    const value = present.get(name);
    if (value) replaced.push(replaceValue(text, value, json));
    else added.push(`${JSON.stringify(name)}: ${json}`);
  }
  return [...replaced, ...appendChildren(text, object, added)];
}

/** Adds to the end of an object or a list, with the indentation, line endings and trailing comma that it has. */
export function appendChildren(text: string, object: Node, added: readonly string[]): Splice[] {
  if (!added.length) return [];
  const last = object.children?.at(-1);
  const trailingComma = last && commaAfter(text, last) !== undefined;
  const close = endOf(object) - 1;
  let end = close;
  while (isBlank(text[end - 1]) || isBreak(text[end - 1])) end--;
  // The line before keeps its trailing blanks and, in a file that mixes them, its own ending.
  const endsLine = isBreak(text[blanksEnd(text, end)]);
  if (endsLine) end = blanksEnd(text, end);

  const lineEnding = lineEndingOf(endsLine ? text.slice(end) : text);
  const outer = (object.parent && indentAt(text, object.parent.offset)) ?? '';
  const indent = (last && indentAt(text, last.offset)) ?? outer + (outer || '  ');
  const oneLine = !/[\r\n]/.test(text.slice(object.offset, close));
  const gap = oneLine && last ? ' ' : lineEnding + indent;
  const members = added.map((child) => gap + child).join(',');

  if (!last) return [oneLine ? [end, close, members + lineEnding + outer] : [end, end, members]];
  if (trailingComma) return [[end, end, `${members},`]];
  return [
    [endOf(last), endOf(last), ','],
    [end, end, members],
  ];
}
