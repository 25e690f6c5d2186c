import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

/**
 * A path in the cache that all checkouts share.
 * @param {string} name
 */
export function cachePath(name) {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'keywright', name);
}

/**
 * Returns a cached folder, making it on first use. It appears whole or not at all, even if two processes race.
 * @param {string} name
 * @param {(folder: string, scratch: string) => void} fill Fills `folder`; `scratch` is deleted afterwards.
 */
export function cachedFolder(name, fill) {
  const target = cachePath(name);
  if (existsSync(target)) return target;
  mkdirSync(dirname(target), { recursive: true });
  const scratch = mkdtempSync(`${target}.partial-`);
  try {
    const folder = join(scratch, 'content');
    mkdirSync(folder);
    fill(folder, scratch);
    try {
      renameSync(folder, target);
    } catch (error) {
      if (!existsSync(target)) throw error;
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return target;
}
