import { expect, test } from 'vitest';
import { createShortcuts } from '../../../../renderer/src/index.ts';
import { keymapOf } from '../../../../renderer/src/internal.ts';
import { choicesFor, conditionOfChoices, toggled, wordsOf } from './choices.ts';

const keymap = keymapOf(
  createShortcuts({
    commands: { next: { title: 'Next', keys: 'f2', when: 'count > 1' } },
    contextTitles: {
      editing: 'editing',
      pinned: { title: 'it is pinned', not: 'it is loose' },
      count: 'the count',
      mode: 'the mode',
      'mode == insert': 'inserting',
    },
    target: null,
    storage: null,
  }),
);
const words = (choices) => choices.map(({ when }) => wordsOf(keymap, when));
const ticked = (when) => words(choicesFor(keymap, when).filter((choice) => choice.ticked));

test('each phrase is offered with its opposite, and a noun is not', () => {
  expect(words(choicesFor(keymap, ''))).toEqual([
    'editing',
    'not editing',
    'it is pinned',
    'it is loose',
    'inserting',
    'not inserting',
  ]);
});

test('a condition is shown as ticks, or whole, or as code if the language has no words for it', () => {
  expect(ticked("!pinned&&mode != 'insert'")).toEqual(['it is loose', 'not inserting']);
  expect(ticked('editing && count > 2')).toEqual(['editing and the count is more than 2']);
  expect(choicesFor(keymap, 'untitled').filter((choice) => choice.ticked)).toEqual([
    { when: 'untitled', ticked: true },
  ]);
  const dutch = createShortcuts({
    commands: {},
    contextTitles: { editing: 'bewerken' },
    locale: { tag: 'nl' },
    target: null,
    storage: null,
  });
  expect(choicesFor(keymapOf(dutch), 'untitled')).toEqual([]);
});

test('a tick replaces its opposite, and keeps the meaning of the rest', () => {
  const after = (when, tick) => conditionOfChoices(toggled(choicesFor(keymap, when), tick));
  expect(after('editing && pinned', '!pinned')).toBe('editing && !pinned');
  expect(after('editing || pinned', 'mode == insert')).toBe('(editing || pinned) && mode == insert');
  expect(after('editing', 'editing')).toBe('');
});
