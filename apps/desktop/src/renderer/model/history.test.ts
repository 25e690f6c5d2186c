import { expect, test } from 'vitest';
import { record, redo, startHistory, undo } from './history.ts';

const at = (text, caret = text.length) => ({ text, start: caret, end: caret });
const type = (history, letter, time, kind = 'insertText') =>
  record(history, history.present, at(history.present.text + letter), { kind, at: time });

test('unbroken typing is one step, and a pause starts another', () => {
  const history = type(type(type(startHistory(''), 'a', 0), 'b', 900), 'c', 2000);
  expect(undo(history).present.text).toBe('ab');
  expect(undo(undo(history)).present.text).toBe('');
});

test('another kind of input, or a moved caret, starts a step', () => {
  const typed = type(startHistory(''), 'a', 0);
  expect(undo(type(typed, 'b', 1, 'insertCompositionText')).present.text).toBe('a');
  expect(undo(record(typed, at('a', 0), at('ba', 1), { kind: 'insertText', at: 1 })).present).toEqual(at('a', 0));
});

test('undo restores the selection, and redo returns to the edit', () => {
  const before = { text: 'word', start: 0, end: 4 };
  const after = { text: '**word**', start: 2, end: 6 };
  const undone = undo(record(startHistory('word'), before, after));
  expect(undone.present).toEqual(before);
  expect(redo(undone).present).toEqual(after);
});

test('an edit after undo is its own step and drops what could be redone', () => {
  const history = type(undo(type(startHistory(''), 'a', 0)), 'b', 1);
  expect(redo(history)).toBe(history);
  expect(undo(history).present.text).toBe('');
});

test('the last 200 steps are kept', () => {
  let history = startHistory('');
  for (let step = 0; step < 250; step++) history = type(history, 'a', step * 5000);
  for (let step = 0; step < 250; step++) history = undo(history);
  expect(history.present.text).toHaveLength(50);
});
