import { constants } from 'node:fs';
import { access, readFile, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { replaceFile } from './disk.ts';

/** The settings file may be private, and then so must its copy be. */
const OWNER_ONLY = 0o600;

/** A copy of the settings file as it last could be read, for a start on one that cannot. */
export interface LastGood {
  path: string;
  /** Makes the copy hold `bytes`, or removes it. Never rejects: the settings themselves are safe without it. */
  keep(bytes: Buffer | undefined): Promise<void>;
}

/** The copy that belongs to the settings file at `original`. It is beside a link, not beside the link's target. */
export function lastGoodOf(original: string): LastGood {
  const path = `${original}.last-good`;

  async function keep(bytes: Buffer | undefined): Promise<void> {
    if (!bytes) return rm(path, { force: true });
    if ((await readFile(path).catch(() => undefined))?.equals(bytes)) return;
    // A write retries for seconds when it has no permission.
    await access(dirname(path), constants.W_OK);
    await replaceFile(path, bytes, OWNER_ONLY);
  }

  return { path, keep: (bytes) => keep(bytes).catch(() => {}) };
}
