import { type Phrases, phrasesOf } from '../locale/phrase.ts';

/** Why a text is no JSON that can be read. The capitalised codes are the parser's. */
export const JSON_REASONS = {
  InvalidSymbol: (): string => 'Some text cannot be read. Names and keys need straight double quotes.',
  PropertyNameExpected: (): string => 'A name in double quotes is missing.',
  ValueExpected: (): string => 'A value is missing.',
  ColonExpected: (): string => 'A colon is missing after a name.',
  CommaExpected: (): string => 'A comma is missing.',
  CloseBraceExpected: (): string => 'A closing "}" is missing.',
  CloseBracketExpected: (): string => 'A closing "]" is missing.',
  EndOfFileExpected: (): string => 'There is text after the end of the settings.',
  UnexpectedEndOfComment: (): string => 'A comment has no closing "*/".',
  UnexpectedEndOfString: (): string => 'A closing double quote is missing.',
  InvalidEscapeCharacter: (): string => 'A backslash must be written twice, as in "mod+\\\\".',
  InvalidUnicode: (): string => 'A "\\u" needs four hexadecimal digits.',
  InvalidCharacter: (): string => 'There is a tab or another control character between quotes.',
  'bad-value': (): string => 'A value cannot be read.',
  'unseen-space': (): string => 'There is a no-break or invisible space. Replace it with a plain one.',
  'too-many': ({ most }: { most: number }): string => `There are more than ${most} values.`,
  'too-deep': ({ most }: { most: number }): string => `Values are nested more than ${most} deep.`,
};

export const jsonPhrase: Phrases<typeof JSON_REASONS> = /* @__PURE__ */ phrasesOf('json', JSON_REASONS);
