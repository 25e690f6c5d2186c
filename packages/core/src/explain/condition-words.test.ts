import { expect, test } from 'vitest';
import { ar, de } from '../../../locales/src/index.ts';
import { parseWhen } from '../syntax/when.ts';
import { conditionInWords } from './condition-words.ts';

const titles = { editorFocus: 'in the editor', saved: { title: 'saved', not: 'unsaved' }, 'mode == insert': 'typing' };

/** With `<` for the start of an isolate that takes its direction from its text, `[` for a left-to-right one, and `>` for an end. */
const worded = (when, locale) =>
  conditionInWords(parseWhen(when), titles, locale)
    .replaceAll('\u2068', '<')
    .replaceAll('\u2066', '[')
    .replaceAll('\u2069', '>');

test.each([
  ['editorFocus && !readOnly', '<<in the editor> ولا ينطبق «<read only>»>'],
  ['count > -3 && editorFocus', '<«<count>» أكبر من [-3> و<in the editor>>'],
  ['!saved || mode == insert', '<<unsaved> أو <typing>>'],
  ['saved && (kind != md || file in open)', '<<saved> و(«<kind>» لا يساوي <md> أو «<file>» ضمن «<open>»)>'],
  ['saved && file =~ /^a/', '<<saved> و«<file>» يطابق [/^a/>>'],
])('in Arabic, only the joining words set the direction of %s', (when, words) => {
  expect(worded(when, ar)).toBe(words);
});

test('a right-to-left locale that leaves conditions in English does not turn them round', () => {
  expect(worded('editorFocus && !readOnly', { tag: 'he', dir: 'rtl' })).toBe('<<in the editor> and not <readOnly>>');
});

test('English and other left-to-right languages have no isolates', () => {
  expect([undefined, de].map((locale) => worded('editorFocus && !readOnly', locale))).toEqual([
    'in the editor and “read only” does not apply',
    'in the editor und „read only“ trifft nicht zu',
  ]);
});

test.each([
  ['!sidebarOpen', '“sidebar open” does not apply'],
  ['view.hasPDF || can_undo', '“view has PDF” applies or “can undo” applies'],
  ['isMac || !isLinux', 'the system is macOS or the system is not Linux'],
  ['editMode != insert', '“edit mode” is not insert'],
  ['!(tabCount > 1)', '“tab count” is at most 1'],
  ['!(file in openFiles || file =~ /^a/)', '“file” is not in “open files” and “file” does not match /^a/'],
])('with no titles, %s reads "%s"', (when, words) => {
  expect(conditionInWords(parseWhen(when))).toBe(words);
});

test.each([
  ['in the editor', 'not in the editor'],
  ['editing a note', 'not editing a note'],
  ['the sidebar is shown', '“the sidebar is shown” does not apply'],
  ['text is selected', '“text is selected” does not apply'],
  ['a file exists', '“a file exists” does not apply'],
])('the opposite of "%s" is "%s"', (title, words) => {
  expect(conditionInWords(parseWhen('!a'), { a: title })).toBe(words);
});
