import { constants } from 'node:fs';
import { access, copyFile, open, readdir, readlink, realpath, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { writeFile } from 'atomically';
import { messageOf } from '../../../../core/src/internal.ts';

const MAX_LINKS = 40;
/** Long enough to outlast a virus scanner's lock on Windows. */
const RETRY_MS = 2000;
const STALE_MS = 60_000;

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'The disk is full.',
  EDQUOT: 'The disk quota is used up.',
  EFBIG: 'The system does not allow a file of this size.',
  EROFS: 'The disk is read-only.',
  EACCES: 'The app has no permission for the file or its folder.',
  EPERM: 'The app has no permission for the file or its folder.',
  EBUSY: 'Another program is using the file.',
  ELOOP: 'The file is a link that leads back to itself.',
  ENOENT: 'Its folder is missing and could not be made.',
  ENOTDIR: 'A file is in the place of its folder.',
};

/** The system's code for an error, such as `ENOENT`. */
export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? '';

/** Why a file operation failed, as a sentence that names no path. */
export function causeOf(error: unknown): string {
  const code = codeOf(error);
  return CAUSES[code] ?? (code ? `The system reported ${code}.` : messageOf(error));
}

/** Where the links from `path` end. Unlike `realpath`, it also follows a link whose target is not there yet. */
export async function followLinks(path: string): Promise<string> {
  let target = path;
  for (let hops = 0; hops < MAX_LINKS; hops++) {
    try {
      target = resolve(await realpath(dirname(target)), await readlink(target));
    } catch {
      break;
    }
  }
  return target;
}

/** Throws if the file is read-only. A rename would replace it all the same, so a write must ask first. */
export async function checkWritable(path: string): Promise<void> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats) return;
  if (!(stats.mode & 0o222)) throw new Error('The file is read-only.');
  await access(path, constants.W_OK);
}

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

/** Replaces a file's content all at once, and resolves when it is on the disk. Without `mode`, permissions stay. */
export async function replaceFile(path: string, bytes: Buffer, mode?: number): Promise<void> {
  const target = await followLinks(path);
  // Given a buffer, atomically takes a short write on a nearly full disk for success. A stream writes all or fails.
  await writeFile(target, Readable.from([bytes]), { timeout: RETRY_MS, mode });
  // The rename is durable once its folder is flushed, which Windows and some file systems do not offer.
  await flush(dirname(target), 'r').catch(() => {});
}

/** Copies a file to the first free name of `name.1.bak`, `name.2.bak` and so on. */
export async function keepCopy(path: string): Promise<void> {
  for (let number = 1; ; number++) {
    const copy = `${path}.${number}.bak`;
    try {
      await copyFile(path, copy, constants.COPYFILE_EXCL);
      return await flush(copy, 'r+');
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
  }
}

/** Deletes the temporary files of writers that were killed. A recent one may belong to a second instance. */
export async function removeLeftovers(path: string): Promise<void> {
  const target = await followLinks(path);
  const prefix = `${basename(target)}.tmp-`;
  for (const name of await readdir(dirname(target))) {
    if (!name.startsWith(prefix) || !/^\d{10}[\da-f]{6}$/.test(name.slice(prefix.length))) continue;
    const leftover = join(dirname(target), name);
    if (Date.now() - (await stat(leftover)).mtimeMs > STALE_MS) await rm(leftover);
  }
}
