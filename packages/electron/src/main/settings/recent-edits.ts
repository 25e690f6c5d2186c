import { fstatSync, type Stats, statSync } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { attempt, LIMITS } from '../../../../core/src/internal.ts';
import { type Content, contentOf } from './load.ts';
import { isBlank, SETTLE_MS, stampOf } from './settling.ts';

/** How long, and for how many edits, a save that crossed them is looked for. */
const KEEP_MS = 30_000;
const MAX_EDITS = 64;
/** The longest time from an editor's writing a new file to its renaming it. An older file is one that is restored. */
const RENAME_MS = 5000;
/** How long after an editor's last sign of life quitting waits for the rest of its save. */
const UNFINISHED_MS = 4000;

/** Makes an edit again, in another text. */
export type Redo = (text: string) => string;

/** The file that an edit replaces. It stays open, because an editor that has it open too will write there. */
export interface OldFile {
  readonly handle?: FileHandle;
  stats: Stats | undefined;
}

interface Edit {
  readonly old: OldFile;
  /** The text that it left. */
  readonly after: string;
  /** When it took effect, by the clock of the disk. */
  readonly time: number;
  readonly keepUntil: number;
  /** Until when more is likely to be written to the old file. */
  readonly awaitUntil: number;
  /** Unset once a later save has replaced the edit's text. */
  redo: Redo | undefined;
}

/** An editor's save that began before some edits were written, and ended after. */
export interface CrossedSave {
  /** Its content and the edits that it lacks, unless the two cannot be joined. */
  readonly join?: { content: Content; redos: Redo[] };
  /** Set if it went to a replaced file, so that it is nowhere else on the disk. */
  readonly stray?: Buffer;
}

/** The edits of the last moments, and the files that they replaced. */
export interface RecentEdits {
  /** `isWhole`: the old file held a whole document. */
  add(edit: { old: OldFile; before: string; isWhole: boolean; after: string; redo: Redo }): Promise<void>;
  /** Hands each crossed save to `take`, once. `now` is what the file holds. */
  takeCrossedSaves(now: Content, take: (save: CrossedSave) => Promise<void>): Promise<void>;
  /** Whether an editor seems to be writing to a replaced file. */
  awaitsSave(): boolean;
  /** Lets go of old edits, or of all. Resolves with whether any are left. */
  prune(all?: boolean): Promise<boolean>;
}

/** Opens the file that is about to be replaced. Windows replaces no open file, so no save goes astray there. */
export async function holdFile(path: string): Promise<OldFile> {
  const handle = process.platform === 'win32' ? undefined : await open(path, 'r').catch(() => undefined);
  return { handle, stats: await (handle?.stat() ?? stat(path)).catch(() => undefined) };
}

const statsOrNone = (read: () => Stats): Stats | undefined => attempt(read, () => {});

/** Whether `path` is still that file, unchanged. It does not yield, so that a rename can follow at once. */
export const isStill = (path: string, { stats }: OldFile): boolean =>
  stampOf(statsOrNone(() => statSync(path))) === stampOf(stats);

/** The state of a replaced file, if it has been written since it was last read. */
function newsOf({ handle, stats }: OldFile): Stats | undefined {
  const now = handle && statsOrNone(() => fstatSync(handle.fd));
  return stampOf(now) === stampOf(stats) ? undefined : now;
}

export function trackRecentEdits(path: string): RecentEdits {
  const edits: Edit[] = [];
  const redosOf = (some: Edit[]): Redo[] => some.flatMap(({ redo }) => redo ?? []);

  /** A file that was written before the edits, and renamed into place after them. */
  async function renamedOver(content: Content): Promise<CrossedSave | undefined> {
    if (content.text === edits.at(-1)?.after || !redosOf(edits).length) return undefined;
    const written = (await stat(path).catch(() => undefined))?.mtimeMs ?? Infinity;
    const missed = edits.filter(({ time }) => written < time);
    const redos = missed[0] && missed[0].time - written < RENAME_MS ? redosOf(missed) : [];
    for (const edit of edits) edit.redo = undefined;
    return redos.length && !isBlank(content.text) ? { join: { content, redos } } : undefined;
  }

  /** What was written to the file that an edit replaced, once it is whole or has settled. */
  async function writtenLate(edit: Edit, stats: Stats): Promise<CrossedSave | undefined> {
    const { old, redo } = edit;
    if (!stats.size || !old.handle) return undefined;
    const room = Buffer.alloc(Math.min(stats.size, LIMITS.bytes + 1));
    const stray = room.subarray(0, (await old.handle.read(room, 0, room.length, 0)).bytesRead);
    const content = attempt(
      () => contentOf(stray),
      () => {},
    );
    const isWhole = content && !isBlank(content.text);
    if (!isWhole && Math.abs(Date.now() - stats.mtimeMs) < SETTLE_MS) return undefined;
    const redos = redosOf(edits.slice(edits.indexOf(edit)));
    return { stray, join: isWhole && redo ? { content, redos } : undefined };
  }

  return {
    async add({ old, before, isWhole, after, redo }) {
      const isOwn = isWhole && before === edits.at(-1)?.after;
      const written = old.handle && old.stats && !isOwn ? Math.min(old.stats.mtimeMs, Date.now()) : 0;
      const time = (await stat(path).catch(() => undefined))?.ctimeMs ?? 0;
      // A file that parses is most likely complete, so it gets only a short wait.
      const awaitUntil = Math.min(written + UNFINISHED_MS, isWhole ? Date.now() + SETTLE_MS : Infinity);
      edits.push({ old, after, redo, time, awaitUntil, keepUntil: Date.now() + KEEP_MS });
    },
    async takeCrossedSaves(now, take) {
      const renamed = await renamedOver(now);
      if (renamed) await take(renamed);
      for (const edit of [...edits]) {
        const stats = newsOf(edit.old);
        const late = stats && (await writtenLate(edit, stats).catch(() => undefined));
        if (!late) continue;
        await take(late);
        edit.old.stats = stats;
      }
    },
    awaitsSave: () => edits.some(({ old, awaitUntil }) => Date.now() < awaitUntil || newsOf(old)),
    async prune(all) {
      const kept = edits.filter(({ keepUntil }) => !all && Date.now() < keepUntil).slice(-MAX_EDITS);
      await Promise.allSettled(edits.splice(0, edits.length - kept.length).map(({ old }) => old.handle?.close()));
      return edits.length > 0;
    },
  };
}
