import { expect, test } from 'vitest';
import { closeTab, cycleTab, forget, NO_TABS, openTab, reopenTab, selectTab, travel, visit } from './tabs.ts';

const abc = ['note:a', 'note:b', 'note:c'].reduce(openTab, NO_TABS);
// The active tab is in capitals.
const show = ({ open, active }) =>
  open.map(({ page }, index) => (index === active ? page.slice(5).toUpperCase() : page.slice(5))).join('');

test('closing hands over to the right neighbour, or else the left', () => {
  expect(show(closeTab(selectTab(abc, 1)))).toBe('aC');
  expect(show(closeTab(abc))).toBe('aB');
  expect(show(closeTab(abc, 0))).toBe('bC');
});

test('closed tabs reopen where they were, latest first', () => {
  const closed = closeTab(closeTab(closeTab(abc, 1), 0));
  expect(closed).toMatchObject({ open: [], active: -1 });
  expect(show(reopenTab(reopenTab(closed)))).toBe('Ac');
  expect(show(reopenTab(reopenTab(reopenTab(closed))))).toBe('aBc');
});

test('next and previous wrap, and a missing tab is ignored', () => {
  expect(show(cycleTab(abc, 1))).toBe('Abc');
  expect(show(cycleTab(selectTab(abc, 0), -1))).toBe('abC');
  expect(selectTab(abc, 7)).toBe(abc);
  expect(cycleTab(NO_TABS, 1)).toBe(NO_TABS);
});

test('each tab goes back and forward on its own, and a visit drops the pages ahead', () => {
  const back = travel(visit(visit(abc, 'note:d'), 'note:e'), -1);
  expect(show(back)).toBe('abD');
  expect(show(travel(back, 1))).toBe('abE');
  expect(show(travel(visit(back, 'note:f'), 1))).toBe('abF');
  expect(show(travel(selectTab(back, 0), -1))).toBe('Abd');
});

test('a forgotten page cannot be reached again', () => {
  const tabs = forget(visit(closeTab(openTab(abc, 'note:a')), 'note:a'), 'note:a');
  expect(show(tabs)).toBe('bC');
  expect(show(travel(tabs, 1))).toBe('bC');
  expect(show(reopenTab(tabs))).toBe('bC');
});
