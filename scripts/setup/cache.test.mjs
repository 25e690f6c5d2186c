import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cachedFolder, cachePath } from './cache.mjs';

let home;
beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'keywright-cache-'));
  vi.stubEnv('XDG_CACHE_HOME', home);
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(home, { recursive: true });
});

test('the loser of a race uses the folder of the winner', () => {
  const folder = cachedFolder('entry', (slow) => {
    writeFileSync(join(slow, 'loser'), '');
    cachedFolder('entry', (fast) => writeFileSync(join(fast, 'winner'), ''));
  });
  expect(readdirSync(folder)).toEqual(['winner']);
  expect(readdirSync(cachePath(''))).toEqual(['entry']);
});

test('a failure leaves nothing half made', () => {
  const fill = (folder) => {
    writeFileSync(join(folder, 'half'), '');
    throw new Error('disk full');
  };
  expect(() => cachedFolder('entry', fill)).toThrow('disk full');
  expect(readdirSync(cachePath(''))).toEqual([]);
});
