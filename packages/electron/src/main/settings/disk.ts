import { randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import {
  access,
  copyFile,
  mkdir,
  open,
  readdir,
  readlink,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { errorOf, filePhrase } from '../../../../core/src/internal.ts';
import { codeOf, isDenial } from '../system/file-errors.ts';
import { isBusy, type Patience } from './locks.ts';

const MAX_LINKS = 40;
const STALE_MS = 60_000;

/** The settings file may be private, and then so must its copies be. */
export const OWNER_ONLY = 0o600;

/** Where the links from `path` end. Unlike `realpath`, it also follows a link whose target is not there yet. */
export async function followLinks(path: string): Promise<string> {
  let target = path;
  for (let hops = 0; hops < MAX_LINKS; hops++) {
    try {
      target = resolve(await realpath(dirname(target)), await readlink(target));
    } catch (error) {
      // A busy link that was taken for a file would be replaced by one.
      if (isBusy(error)) throw error;
      break;
    }
  }
  return target;
}

const statIfThere = (path: string): Promise<Stats | undefined> =>
  stat(path).catch((error) => (codeOf(error) === 'ENOENT' ? undefined : Promise.reject(error)));

/** Throws if the file is read-only. A rename would replace it all the same, so a write must ask first. */
export async function checkWritable(path: string): Promise<void> {
  const stats = await statIfThere(path);
  if (!stats) return;
  if (!(stats.mode & 0o222)) throw errorOf(filePhrase('read-only'));
  await access(path, constants.W_OK);
}

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

/** How the names of a file's drafts start. A long name is cut, to leave room for the rest. */
const draftPrefixOf = (target: string): string => `${[...basename(target)].slice(0, 56).join('')}.tmp-`;

/** Writes a new file that has the owner of `old`, and its permissions unless `mode` is given. */
async function writeDraft(path: string, bytes: Buffer, old: Stats | undefined, mode = old?.mode): Promise<void> {
  const handle = await open(path, 'w', mode);
  try {
    await handle.writeFile(bytes);
    // Some file systems have no owners or permissions, and only root may give a file away.
    if (old) await handle.chown(old.uid, old.gid).catch(() => {});
    if (mode !== undefined) await handle.chmod(mode).catch(() => {});
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Why a rename onto `path` failed. Opening the file tells a lack of permission from another program's hold on it. */
async function explain(error: unknown, path: string): Promise<unknown> {
  if (!isDenial(error)) return error;
  try {
    await (await open(path, 'r+')).close();
    return error;
  } catch (refusal) {
    return isDenial(refusal) ? refusal : error;
  }
}

/** Options of `replaceFile`. */
export interface ReplaceOptions {
  patiently: Patience;
  /** Default: the permissions stay. */
  mode?: number;
  /** Asked before each try at the rename, since the program that held the file may have saved it. */
  isUnchanged?: () => Promise<boolean>;
}

/** Replaces a file's content all at once. Resolves when it is on the disk, or with `false` if the file has changed. */
export async function replaceFile(path: string, bytes: Buffer, options: ReplaceOptions): Promise<boolean> {
  const { patiently, mode, isUnchanged = async () => true } = options;
  const target = await patiently(() => followLinks(path));
  const folder = dirname(target);
  const old = await patiently(() => statIfThere(target));
  if (!old) await mkdir(folder, { recursive: true }).catch(() => {});
  const draft = join(
    folder,
    `${draftPrefixOf(target)}${String(Date.now()).slice(-10)}${randomBytes(3).toString('hex')}`,
  );
  let isReplaced = false;
  try {
    await patiently(() => writeDraft(draft, bytes, old, mode));
    // Every try renames the same draft, because a virus scanner would lock each new one.
    isReplaced = await patiently(async () => (await isUnchanged()) && rename(draft, target).then(() => true)).catch(
      async (error) => Promise.reject(await explain(error, target)),
    );
  } finally {
    if (!isReplaced) await rm(draft, { force: true }).catch(() => {});
  }
  // The rename is durable once its folder is flushed, which Windows and some file systems do not offer.
  await flush(folder, 'r').catch(() => {});
  return isReplaced;
}

/** Copies a file, or `bytes` that were meant for it, to the first free name of `name.1.bak`, `name.2.bak` and so on. */
export async function keepCopy(path: string, patiently: Patience, bytes?: Buffer): Promise<void> {
  for (let number = 1; ; number++) {
    const copy = `${path}.${number}.bak`;
    try {
      await patiently(() =>
        bytes
          ? writeFile(copy, bytes, { flag: 'wx', mode: OWNER_ONLY })
          : copyFile(path, copy, constants.COPYFILE_EXCL),
      );
      return await patiently(() => flush(copy, 'r+'));
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
  }
}

/**
 * Deletes the drafts of writers that were killed. A recent one may belong to a second instance, and a locked one is
 * left for the next start.
 */
export async function removeLeftovers(path: string): Promise<void> {
  const target = await followLinks(path);
  const prefix = draftPrefixOf(target);
  const names = await readdir(dirname(target));
  const drafts = names.filter(
    (name) => name.startsWith(prefix) && /^\d{10}[\da-f]{6}$/.test(name.slice(prefix.length)),
  );
  await Promise.allSettled(
    drafts.map(async (name) => {
      const leftover = join(dirname(target), name);
      if (Date.now() - (await stat(leftover)).mtimeMs > STALE_MS) await rm(leftover);
    }),
  );
}
