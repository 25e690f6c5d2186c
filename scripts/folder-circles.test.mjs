import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './command.mjs';
import { findCircles, readSources } from './folder-circles.mjs';

/** @param {Record<string, string>} files */
const circlesIn = (files) => findCircles(new Map(Object.entries(files)));

test('a circle of three folders is found, though no two files import each other', () => {
  expect(
    circlesIn({
      'a/one.ts': "import { b } from '../b/one.ts';",
      'b/two.ts': "import type { C } from '../c/one.ts';",
      'c/two.ts': "export { a } from '../a/two.ts';",
    }),
  ).toEqual([['a/one.ts imports b/one.ts', 'b/two.ts imports c/one.ts', 'c/two.ts imports a/two.ts']]);
});

test('a folder and its subfolder are two, but entry files and tests import what they like', () => {
  const below = { 'a/b/one.ts': "import '../two.ts';" };
  const down = "import './b/one.ts';";
  expect(circlesIn({ ...below, 'a/one.ts': down })).toHaveLength(1);
  expect(circlesIn({ ...below, 'a/index.ts': down, 'a/one.test.ts': down })).toEqual([]);
});

test('one import against the direction of the real packages is found', () => {
  const sources = readSources(join(root, 'packages'));
  sources.set('core/src/syntax/upward.ts', "import '../keymap/keymap.ts';");
  expect(findCircles(sources).flat()).toContain('core/src/syntax/upward.ts imports core/src/keymap/keymap.ts');
});
