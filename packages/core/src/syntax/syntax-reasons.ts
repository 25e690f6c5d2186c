import { type Phrases, phrasesOf } from '../locale/phrase.ts';

type Word = { word: string };
type Most = { most: number };

/**
 * What is wrong with a binding or a condition that someone has written. The examples are syntax, and stay as they are.
 */
export const SYNTAX_REASONS = {
  /** The whole message: a `heading` and a `fix` from below, the faulty `text`, and the `id` of its command if it has one. */
  located: (at: { heading: string; text: string; id: string | undefined; fix: string; position: number }): string =>
    `${at.heading} in "${at.text}"${at.id === undefined ? '' : ` (command "${at.id}")`}. ${at.fix} (position ${at.position})`,

  // Headings. Each stands by itself, with no full stop.
  'keys-not-text': (): string => 'Keys that are not text',
  'too-long': (): string => 'Too much text',
  altgr: (): string => 'AltGr cannot be a modifier',
  'unknown-modifier': ({ word }: Word): string => `Unknown modifier "${word}"`,
  'missing-key': (): string => 'Missing key',
  'repeated-modifier': ({ word }: Word): string => `Repeated modifier "${word}"`,
  'missing-key-after': ({ word }: Word): string => `Missing key after "${word}"`,
  'unknown-key': ({ word }: Word): string => `Unknown key "${word}"`,
  'too-many-steps': (): string => 'Too many steps',
  'no-key': (): string => 'No key',
  'condition-not-text': (): string => 'A condition that is not text',
  unexpected: ({ word }: Word): string => `Unexpected "${word}"`,
  'unexpected-end': (): string => 'Unexpected end',
  'bad-pattern': (): string => 'A pattern that cannot be used',
  'too-deep': (): string => 'Too much nesting',

  // Fixes for a binding. Each is one or two whole sentences.
  'did-you-mean': ({ word }: Word): string => `Did you mean "${word}"?`,
  'write-keys': (): string => 'Write text such as "mod+s", or null.',
  'binding-length': ({ most }: Most): string => `A shortcut has at most ${most} characters.`,
  'full-length': ({ most }: Most): string =>
    `With all its keys written out, a shortcut has at most ${most} characters.`,
  'write-character': (): string =>
    'Write the character that it types, as in "€" for AltGr+E, or use "ctrl+alt" or "alt".',
  'use-modifier': (): string => 'Use mod, ctrl, meta, alt or shift, or a space between steps.',
  'name-key': (): string => 'Name a key after the "+". The plus key itself is "plus".',
  'double-tap': ({ keys }: { keys: string }): string => `A double tap is "${keys}".`,
  /** "Them" is a modifier and the key after it. */
  'join-keys': ({ keys }: { keys: string }): string => `Join them with "+", as in "${keys}".`,
  /** Such as the left Shift key. */
  'one-side': (): string => 'A key such as the left Shift is a whole shortcut, and cannot be a step.',
  'use-key': (): string => 'Use one character, a name such as "enter", or a position such as "[KeyW]".',
  'most-steps': ({ most }: Most): string => `A sequence has at most ${most}.`,
  'name-one': (): string => 'Name one, such as "space", or use null for none.',

  // Fixes for a condition.
  'write-condition': (): string => 'Write text such as "a && !b".',
  'condition-length': ({ most }: Most): string => `A condition has at most ${most} characters.`,
  'close-quote': (): string => 'Close the quote.',
  'most-levels': ({ most }: Most): string => `Use at most ${most} levels.`,
  'expect-word': ({ word }: Word): string => `Expected "${word}".`,
  'expect-name': (): string => 'Expected a name, "!" or "(".',
  'expect-operator': (): string => 'Expected "&&" or "||".',
  'expect-value': (): string => 'Expected a value.',
  'expect-number': (): string => 'Expected a number.',
  'expect-list': (): string => 'Expected the name of a list.',
  'expect-pattern': (): string => 'Expected a pattern such as /^draft/i.',

  // Fixes for a pattern, which is a regular expression.
  'pattern-length': ({ most }: Most): string => `A pattern has at most ${most} characters.`,
  'pattern-slashes': (): string => 'Write it between slashes, as in /^draft/i. Its flags are i, m, s and u.',
  /** `detail` is the JavaScript engine's English. Other languages say only that it is no valid regular expression. */
  'pattern-invalid': ({ detail }: { detail: string }): string => `${detail}.`,
  'pattern-unsupported': ({ word }: Word): string =>
    `Do without "${word}": back references and inline flags are not supported.`,
  'pattern-size': ({ most }: Most): string => `With its repeats written out, a pattern has at most ${most} parts.`,
};

export const syntaxPhrase: Phrases<typeof SYNTAX_REASONS> = /* @__PURE__ */ phrasesOf('syntax', SYNTAX_REASONS);
