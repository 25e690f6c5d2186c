import { expect, test } from 'vitest';
import { shortlist } from './shortlist.ts';

const items = ['Quit', 'Close Tab', 'Toggle Bar', 'Édit', 'Tab', 'Тема', 'Last Orb'].map((title) => ({
  id: title,
  title,
}));

test.each([
  ['t', ['Tab', 'Toggle Bar', 'Close Tab', 'Quit', 'Édit', 'Last Orb'], []],
  ['tb', ['Toggle Bar'], ['Tab', 'Last Orb', 'Close Tab']],
  ['tab c', ['Close Tab'], []],
  ['É', ['Édit', 'Close Tab', 'Toggle Bar'], []],
  ['т', ['Тема'], []],
  ['z', [], []],
])('"%s" is surely in %j, and possibly in %j', (query, sure, possible) => {
  const found = shortlist(query, items);
  expect([found.sure, found.possible].map((list) => list.map(({ id }) => id))).toEqual([sure, possible]);
});
