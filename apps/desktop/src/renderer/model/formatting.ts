import type { Draft } from './history.ts';

const BLOCK_MARK = /^(\s*)(#{1,6} |[-*+] \[[ xX]\] |[-*+] |\d+\. )?/;

/** The selection without the spaces and marks at its edges, or else the word at the caret. */
function inlineRange({ text, start, end }: Draft): [number, number] {
  const grow = /[\p{L}\p{M}\p{N}]/u;
  const shrink = /[\s*_`]/;
  if (start === end) {
    while (grow.test(text.charAt(start - 1))) start--;
    while (grow.test(text.charAt(end))) end++;
  } else {
    while (start < end && shrink.test(text.charAt(start))) start++;
    while (start < end && shrink.test(text.charAt(end - 1))) end--;
  }
  return [start, end];
}

/** Puts `mark` around the selection or the word at the caret, or takes it away. */
export function toggleInline(draft: Draft, mark: '**' | '_' | '`'): Draft {
  const { text } = draft;
  const [from, to] = inlineRange(draft);
  const [head, inner, tail] = [text.slice(0, from), text.slice(from, to), text.slice(to)];
  // The mark may sit outside others, as bold does in **_this_**.
  const opening = /[*_`]*$/.exec(head.slice(-8))?.[0] ?? '';
  const closing = /^[*_`]*/.exec(tail)?.[0] ?? '';
  const isMarked = opening.includes(mark) && closing.includes(mark);
  const shift = isMarked ? -mark.length : mark.length;
  const marked = isMarked
    ? head.slice(0, -opening.length) + opening.replace(mark, '') + inner + tail.replace(mark, '')
    : head + mark + inner + mark + tail;
  const [start, end] = draft.start === draft.end ? [draft.start, draft.end] : [from, to];
  return { text: marked, start: start + shift, end: end + shift };
}

function lineStart(text: string, offset: number): number {
  return text.slice(0, offset).lastIndexOf('\n') + 1;
}

/** Gives every selected line the mark that follows from the first line's. */
function markLines({ text, start, end }: Draft, next: (mark: string) => string): Draft {
  const from = lineStart(text, start);
  // A selection that ends just after a line break does not include the next line.
  const lineEnd = text.indexOf('\n', end > start ? end - 1 : end);
  const to = lineEnd === -1 ? text.length : lineEnd;
  const lines = text.slice(from, to).split('\n');
  const mark = next(BLOCK_MARK.exec(lines.find((line) => line.trim()) ?? '')?.[2] ?? '');
  const block = lines
    .map((line) => (lines.length > 1 && !line.trim() ? line : line.replace(BLOCK_MARK, `$1${mark}`)))
    .join('\n');
  const marked = text.slice(0, from) + block + text.slice(to);
  if (start !== end) return { text: marked, start: from, end: from + block.length };
  const caret = Math.max(from + mark.length, start + marked.length - text.length);
  return { text: marked, start: caret, end: caret };
}

/** Steps the lines through three heading sizes and back to plain text. */
export function cycleHeading(draft: Draft): Draft {
  return markLines(draft, (mark) => {
    if (!mark.startsWith('#')) return '# ';
    return mark.startsWith('###') ? '' : `#${mark}`;
  });
}

/** Turns the lines into bullets, or back. */
export function toggleList(draft: Draft): Draft {
  return markLines(draft, (mark) => (/^[-*+] $/.test(mark) ? '' : '- '));
}

/** Steps the lines through an open task, a done one and plain text. */
export function cycleTask(draft: Draft): Draft {
  return markLines(draft, (mark) => {
    if (mark.includes('[ ]')) return '- [x] ';
    return mark.includes('[') ? '' : '- [ ] ';
  });
}

/** What Enter does in a list: starts the next item, or ends the list at an empty one. `null` outside lists. */
export function continueList({ text, start, end }: Draft): Draft | null {
  const from = lineStart(text, start);
  const [prefix = '', indent = '', mark] = BLOCK_MARK.exec(text.slice(from, start)) ?? [];
  if (!mark || mark.startsWith('#')) return null;
  const tail = text.slice(end);
  const isEmpty = from + prefix.length === start && /^(\n|$)/.test(tail);
  const nextMark = mark.replace(/\[[xX]\]/, '[ ]').replace(/\d+/, (number) => String(Number(number) + 1));
  const head = isEmpty ? text.slice(0, from) : `${text.slice(0, start)}\n${indent}${nextMark}`;
  return { text: head + tail, start: head.length, end: head.length };
}
