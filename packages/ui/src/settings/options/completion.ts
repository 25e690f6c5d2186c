import { fold } from '../../base/fold.ts';
import type { ContextName } from './conditions.ts';

/** The text of a field, and where its caret is. */
export interface Typed {
  readonly text: string;
  readonly caret: number;
}

const NAME_PART = /[\p{L}\p{N}_$.:/-]/u;

/** Where the name at the caret starts and ends. */
function wordAt({ text, caret }: Typed): [number, number] {
  let [start, end] = [caret, caret];
  while (NAME_PART.test(text.charAt(start - 1))) start--;
  while (NAME_PART.test(text.charAt(end))) end++;
  return [start, end];
}

const isWhole = (word: string, names: readonly ContextName[]): boolean => names.some(({ name }) => name === word);

/** The names whose spelling or title has the half-typed word at the caret. After a whole name, all the others. */
export function namesFor(typed: Typed, names: readonly ContextName[]): ContextName[] {
  const word = typed.text.slice(...wordAt(typed));
  if (isWhole(word, names)) return names.filter(({ name }) => name !== word);
  const found = names.filter(({ name, title = '' }) => fold(`${name} ${title}`).includes(fold(word)));
  return found.length ? found : [...names];
}

/** Puts a name in place of the half-typed word at the caret. After a whole test it is joined on with `&&`. */
export function withName(typed: Typed, name: string, names: readonly ContextName[]): Typed {
  const { text } = typed;
  const [start, end] = wordAt(typed);
  const isValue = start < end && /[=<>]$/.test(text.slice(0, start).trimEnd());
  const kept = text.slice(0, isValue || isWhole(text.slice(start, end), names) ? end : start);
  const before = /(^|[!(&|=<>])$/.test(kept.trimEnd()) ? kept + name : `${kept.trimEnd()} && ${name}`;
  return { text: before + text.slice(end), caret: before.length };
}
