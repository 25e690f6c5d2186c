import { readFile, rename } from 'node:fs/promises';
import { OWNER_ONLY, replaceFile } from './disk.ts';
import { createRetry, mayPass, patienceFor } from './locks.ts';

/** An edit waits for the copy, so a longer lock is left to a later try. */
const WAIT_MS = 250;
const RETRY_MS = 60_000;

/** A copy of the settings file as it last could be read, for a start on one that cannot. */
export interface LastGood {
  path: string;
  /**
   * Makes the copy hold `bytes`, or sets it aside as `name.cleared.bak`; if it is locked, later. Never rejects: the
   * settings themselves are safe without it.
   */
  keep(bytes: Buffer | undefined): Promise<void>;
}

/**
 * The copy that belongs to the settings file at `original`. It is beside a link, not beside the link's target.
 * Later tries go through `enqueue`, and end at `signal`.
 */
export function lastGoodOf(
  original: string,
  enqueue: (task: () => Promise<void>) => unknown,
  signal: AbortSignal,
): LastGood {
  const path = `${original}.last-good`;
  const retryIf = createRetry(
    () => enqueue(() => keep(wanted)),
    () => RETRY_MS,
    signal,
  );
  let wanted: Buffer | undefined;

  async function write(bytes: Buffer | undefined): Promise<void> {
    const patiently = patienceFor(WAIT_MS, signal);
    // No wait can tell for sure that a file was cleared on purpose, so its entries stay on the disk.
    if (!bytes) return patiently(() => rename(path, `${original}.cleared.bak`));
    if ((await readFile(path).catch(() => undefined))?.equals(bytes)) return;
    await replaceFile(path, bytes, { patiently, mode: OWNER_ONLY });
  }

  async function keep(bytes: Buffer | undefined): Promise<void> {
    wanted = bytes;
    retryIf(await write(bytes).then(() => false, mayPass));
  }

  return { path, keep };
}
