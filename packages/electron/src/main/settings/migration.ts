import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { errorOf, filePhrase } from '../../../../core/src/internal.ts';
import { replaceFile } from './disk.ts';
import { authorshipOf } from './foreign-file.ts';
import { patienceFor } from './locks.ts';
import { parseSettings } from './settings-text.ts';

/** Gives what the app's users saved before it used Keywright: a document in the stored format, or nothing. */
type Migrate = () => unknown;

/** Edits wait for the migration, so it must end. */
const LIMIT_MS = 10_000;

async function tooLate(): Promise<never> {
  await delay(LIMIT_MS, undefined, { ref: false });
  throw errorOf(filePhrase('no-answer', { seconds: LIMIT_MS / 1000 }));
}

const markOf = (path: string): string => `${path}.migrated`;

export const hasMigrated = (path: string): boolean => existsSync(markOf(path));

/**
 * Makes the first settings file from the app's old settings. Rejects if that fails, and is then tried at the next start.
 * A mark beside the file keeps the old settings from coming back for a user who deletes it.
 */
export async function migrateOnce(path: string, migrate: Migrate): Promise<void> {
  if (existsSync(path) || hasMigrated(path)) return;
  const document = await Promise.race([migrate(), tooLate()]);
  if (document != null) {
    const text = `${JSON.stringify(document, null, 2)}\n`;
    if (authorshipOf(text) !== 'own') {
      throw new Error('migrate() must return a document such as { "version": 1, "overrides": {} }, or nothing.');
    }
    // Bad entries are written, and reported as in any file. A document that is of no use at all throws here.
    parseSettings(text);
    const isUnchanged = async (): Promise<boolean> => !existsSync(path);
    await replaceFile(path, Buffer.from(text), { patiently: patienceFor(1000), isUnchanged });
  }
  await mkdir(dirname(path), { recursive: true }).catch(() => {});
  await writeFile(markOf(path), '').catch(() => {});
}
