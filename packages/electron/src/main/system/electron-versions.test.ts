import { expect, test } from 'vitest';
import { traitsOf } from './electron-versions.ts';

test.each([
  ['swapsIsoKeys', 29, false],
  ['followsWaylandSession', 38, true],
  ['macHotkeysFollowLayout', 44, true],
])('%s changes in Electron %i', (trait, major, since) => {
  expect([25, major - 1, major, 99].map((each) => traitsOf(each)[trait])).toEqual([!since, !since, since, since]);
});
