import { expect, test } from 'vitest';
import { ar, de } from '../../../locales/src/index.ts';
import { parseWhen } from '../syntax/when.ts';
import { conditionInWords } from './condition-words.ts';

const titles = { editorFocus: 'in the editor', saved: { title: 'saved', not: 'unsaved' }, 'mode == insert': 'typing' };

/** With `<` for the start of an isolate that takes its direction from its text, `«` for a left-to-right one, and `>` for an end. */
const worded = (when, locale) =>
  conditionInWords(parseWhen(when), titles, locale)
    .replaceAll('\u2068', '<')
    .replaceAll('\u2066', '«')
    .replaceAll('\u2069', '>');

test.each([
  ['editorFocus && !readOnly', '<<in the editor> وليس <readOnly>>'],
  ['count > -3 && editorFocus', '<<count> أكبر من «-3> و<in the editor>>'],
  ['!saved || mode == insert', '<<unsaved> أو <typing>>'],
  ['saved && (kind != md || file in open)', '<<saved> و(<kind> لا يساوي <md> أو <file> ضمن <open>)>'],
  ['saved && file =~ /^a/', '<<saved> و<file> يطابق «/^a/>>'],
])('in Arabic, only the joining words set the direction of %s', (when, words) => {
  expect(worded(when, ar)).toBe(words);
});

test('a right-to-left locale that leaves conditions in English does not turn them round', () => {
  expect(worded('editorFocus && !readOnly', { tag: 'he', dir: 'rtl' })).toBe('<<in the editor> and not <readOnly>>');
});

test('English and other left-to-right languages have no isolates', () => {
  expect([undefined, de].map((locale) => worded('editorFocus && !readOnly', locale))).toEqual([
    'in the editor and not readOnly',
    'in the editor und nicht readOnly',
  ]);
});
