import { expect, test } from 'vitest';
import { continueList, cycleHeading, cycleTask, toggleInline, toggleList } from './formatting.ts';

// « and » stand for the ends of the selection.
function apply(change, marked) {
  const draft = change({ text: marked.replace(/[«»]/g, ''), start: marked.indexOf('«'), end: marked.indexOf('»') - 1 });
  if (!draft) return null;
  const { text, start, end } = draft;
  return `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;
}
const bold = (draft) => toggleInline(draft, '**');

test.each([
  ['a «word» b', 'a **«word»** b'],
  ['a Grü«»ße b', 'a **Grü«»ße** b'],
  ['a «»', 'a **«»**'],
  ['_«word»_', '_**«word»**_'],
])('bold turns %j into %j, and back', (plain, marked) => {
  expect(apply(bold, plain)).toBe(marked);
  expect(apply(bold, marked)).toBe(plain);
});

test.each([
  ['a« word »b', 'a **«word»** b'],
  ['«**word**»', '«word»'],
  ['**_«word»_**', '_«word»_'],
])('bold looks past spaces and marks at the edges of %j', (before, after) => {
  expect(apply(bold, before)).toBe(after);
});

test('headings step through three sizes', () => {
  const steps = ['a\nb«»c', 'a\n# b«»c', 'a\n## b«»c', 'a\n### b«»c'];
  expect(steps.map((step) => apply(cycleHeading, step))).toEqual([...steps.slice(1), steps[0]]);
});

test('a task is added, ticked and taken away', () => {
  const steps = ['  milk«»', '  - [ ] milk«»', '  - [x] milk«»'];
  expect(steps.map((step) => apply(cycleTask, step))).toEqual([...steps.slice(1), steps[0]]);
});

test.each([
  ['«a\n\nb\n»c', '«- a\n\n- b»\nc'],
  ['«- a\n- b»', '«a\nb»'],
  ['«»\nb', '- «»\nb'],
  ['## a«»', '- a«»'],
])('a list turns %j into %j', (before, after) => {
  expect(apply(toggleList, before)).toBe(after);
});

test.each([
  ['- a«»', '- a\n- «»'],
  ['  9. a«»b', '  9. a\n  10. «»b'],
  ['- [x] a«»', '- [x] a\n- [ ] «»'],
  ['- a\n- «»', '- a\n«»'],
  ['«»- a', null],
  ['# a«»', null],
])('Enter at %j gives %j', (before, after) => {
  expect(apply(continueList, before)).toBe(after);
});
