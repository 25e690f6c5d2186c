// Reads the regular expression of `=~`. Users write these, so RegExp, which backtracks, only ever gets one character or
// one anchor of it. `pattern-search.ts` does the rest.

import type { Phrase } from '../locale/phrase.ts';
import { syntaxPhrase as phrase } from './syntax-reasons.ts';

/** A part of a pattern. `size` is how many parts it has with its repeats written out. */
export type Part = { readonly size: number } & (
  | { readonly kind: 'character' | 'anchor'; readonly test: RegExp }
  | { readonly kind: 'all' | 'any'; readonly parts: readonly Part[] }
  | { readonly kind: 'repeat'; readonly part: Part; readonly min: number; readonly max: number }
  | { readonly kind: 'look'; readonly part: Part; readonly isAhead: boolean; readonly wanted: boolean }
);

export interface Pattern {
  readonly root: Part;
  readonly isUnicode: boolean;
}

/** This also keeps nested groups within the stack. */
const MAX_LENGTH = 2000;
const MAX_SIZE = 4000;

/** An opening bracket, a class, a repeat, an escape, or one character. */
const PIECE =
  /\((?:\?(?:<?[=!]|<[^>]*>|.))?|\[(?:\\.|[^\]\\])*\]|(?:[*+?]|\{\d+,?\d*\})\??|\\(?:c[A-Za-z]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|0\d|.)|./gs;
/** The escapes that are one character only under the flag `u`. */
const UNICODE_ESCAPE = /\\(?:[pPu]\{[^}]*\}|u[Dd][89ABab]\w\w\\u[Dd][C-Fc-f]\w\w)/;
const UNICODE_PIECE = new RegExp(`${UNICODE_ESCAPE.source}|${PIECE.source}`, 'gsu');
const REPEAT = /^(?:[*+?]|\{(\d+)(,?)(\d*)\})/;
const UNSUPPORTED = /^(?:\\(?:[1-9ck]|0\d)|\(\?[^:=!])$/;

/** Parses `/source/flags`. `refuse` gets a sentence that says what is wrong. */
export function parsePattern(literal: string, refuse: (fix: Phrase) => never): Pattern {
  if (literal.length > MAX_LENGTH) refuse(phrase('pattern-length', { most: MAX_LENGTH }));
  const [, source, given = ''] = /^\/(.*)\/([gimsuy]*)$/s.exec(literal) ?? [];
  if (source === undefined) return refuse(phrase('pattern-slashes'));
  // As in VS Code, g and y mean nothing.
  const flags = given.replace(/[gy]/g, '');
  const isUnicode = flags.includes('u');
  try {
    new RegExp(source, flags);
  } catch (error) {
    refuse(phrase('pattern-invalid', { detail: (error as Error).message.split(': ').pop() as string }));
  }

  const pieces = source.match(isUnicode ? UNICODE_PIECE : PIECE) ?? [];
  let next = 0;
  const group = (kind: 'all' | 'any', parts: Part[]): Part =>
    parts.length === 1 ? (parts[0] as Part) : { kind, parts, size: parts.reduce((sum, { size }) => sum + size, 1) };

  const single = (): Part => {
    const piece = pieces[next++] as string;
    if (UNSUPPORTED.test(piece)) refuse(phrase('pattern-unsupported', { word: piece }));
    if (piece[0] !== '(') {
      const kind = /^(?:[$^]|\\[bB])$/.test(piece) ? 'anchor' : 'character';
      return { kind, test: new RegExp(piece, `${flags}y`), size: 1 };
    }
    const part = alternatives();
    if (!/[=!]$/.test(piece)) return part;
    return { kind: 'look', part, isAhead: piece[2] !== '<', wanted: piece.endsWith('='), size: part.size + 1 };
  };

  const repeated = (part: Part): Part => {
    const [sign, from, comma, to] = REPEAT.exec(pieces[next] ?? '') ?? [];
    if (!sign) return part;
    next++;
    const min = Number(from ?? sign === '+');
    const max = sign === '?' ? 1 : from && !comma ? min : Number(to || Infinity);
    return { kind: 'repeat', part, min, max, size: 1 + part.size * (max === Infinity ? min + 1 : max || 1) };
  };

  /** Reads past the closing bracket, or to the end. */
  const alternatives = (): Part => {
    const options: Part[] = [];
    do {
      const parts: Part[] = [];
      while (!'|)'.includes(pieces[next] ?? ')')) parts.push(repeated(single()));
      options.push(group('all', parts));
    } while (pieces[next++] === '|');
    return group('any', options);
  };

  const root = alternatives();
  if (root.size > MAX_SIZE) refuse(phrase('pattern-size', { most: MAX_SIZE }));
  return { root, isUnicode };
}
