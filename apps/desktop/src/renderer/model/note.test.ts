import { expect, test } from 'vitest';
import { blankNote, countWords, searchNotes, summarize } from './note.ts';

const note = (id, fields) => ({ ...blankNote(id), ...fields });

test('a note with no title goes by its first line', () => {
  expect(summarize(note('a', { text: '\n# Shop\n- [ ] **milk**' }))).toEqual({ title: 'Shop', excerpt: 'milk' });
  expect(summarize(blankNote('a')).title).toBe('Untitled');
});

test('marks are not words', () => {
  expect(countWords("## It's **два**\n- [x] one\n1. two - three")).toBe(5);
});

test('search ignores case, accents and word order, and lists pinned notes first', () => {
  const notes = [
    note('old', { title: 'Belém', text: 'tram', editedAt: 2 }),
    note('new', { text: 'tram to Belem', editedAt: 3 }),
    note('pinned', { text: 'BELEM TRAM', editedAt: 1, pinned: true }),
    note('other', { text: 'tram' }),
  ];
  expect(searchNotes(notes, ' tram belem').map(({ id }) => id)).toEqual(['pinned', 'new', 'old']);
});
