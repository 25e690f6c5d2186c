import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import {
  changesOf,
  type EntryChange,
  type EntryReader,
  type EntryStorage,
  entriesBefore,
  entriesOf,
  errorOf,
  filePhrase,
  LIMITS,
  MAX_MEGABYTES,
  problemOf,
  type SavedSettings,
  type StoredEntry,
} from '../../../../core/src/internal.ts';
import { busyError, causeOf } from '../system/file-errors.ts';
import { checkWritable, keepCopy, removeLeftovers, replaceFile } from './disk.ts';
import { createEditHistory } from './edit-history.ts';
import { createFileWatcher } from './file-watcher.ts';
import { authorshipOf } from './foreign-file.ts';
import { lastGoodOf } from './last-good.ts';
import { type Content, type Fault, load, loadNow, lockedBy, NO_FILE } from './load.ts';
import { createRetry, type Patience, patienceFor } from './locks.ts';
import { holdFile, isStill, type Redo, trackRecentEdits } from './recent-edits.ts';
import { BLANK_SETTINGS, parseSettings, readEntries, writeEntries } from './settings-text.ts';
import { createSettling, isBlank, SETTLE_MS } from './settling.ts';
import { encodeText } from './text-encoding.ts';

/** How long an edit waits for a lock to end. Quitting waits a little longer than this. */
const EDIT_MS = 4000;
/** A lock that is shorter than this is no problem to report. Start-up waits a little longer than this. */
const READ_MS = 500;
const REREAD_MS = 250;
const IDLE_REREAD_MS = 60_000;
/** The longest pause between looks at the files that edits have replaced. Not every system has events for those. */
const RECHECK_MS = 2000;

/** The settings file, open for edits and watched for those of others. */
export interface SettingsFile {
  /** Resolves after the first read, whatever it found. */
  ready: Promise<void>;
  /**
   * Applies one edit after all earlier ones. Resolves when it is on the disk and `onChange` has seen it.
   * An edit with no fields at all makes a blank file if there is none.
   */
  save: EntryStorage['save'];
  revert: EntryStorage['revert'];
  /** Settles after the edits that are under way; `undefined` if there are none. */
  saving(): Promise<void> | undefined;
  /** The same, but it also waits for an editor that seems to be saving to a file that an edit has replaced. */
  finishing(): Promise<void> | undefined;
  /** While idle, it relies on file events, and seldom tries a locked file. Afterwards it reads the file once. */
  setIdle(isIdle: boolean): void;
  /** Stops watching. Resolves when the edits and reads that are under way have finished. */
  close(): Promise<void>;
}

/** Options of `openSettingsFile`. */
export interface FileOptions {
  /** Runs before the first read. Must not reject. */
  prepare?: () => Promise<void>;
  /** Refuses to edit a file in another shape, unless Keywright's settings have been in it. */
  sparesForeign?: boolean;
}

/** Gives the entries to write, and the whole text if that is known. */
type Plan = (read: EntryReader) => { entries: StoredEntry[]; text?: string };

/** Opens the file at `path`, which need not exist. `onChange` hears the first read and every real change. */
export function openSettingsFile(
  path: string,
  onChange: (saved: SavedSettings) => void,
  { prepare, sparesForeign }: FileOptions = {},
): SettingsFile {
  const name = basename(path);
  const closing = new AbortController();
  const lastGood = lastGoodOf(path, enqueue, closing.signal);
  let isIdle = false;
  const longestPause = (): number => (isIdle ? IDLE_REREAD_MS : REREAD_MS);
  const rereadIf = createRetry(() => void enqueue(() => look(0)), longestPause, closing.signal);
  const recheckIf = createRetry(
    () => void enqueue(look),
    () => RECHECK_MS,
    closing.signal,
  );
  const settling = createSettling(path);
  const recent = trackRecentEdits(path);
  const history = createEditHistory();
  let good = NO_FILE;
  /** Whether `good` has come from the file or from its copy. */
  let isKnown = false;
  let published: SavedSettings | undefined;
  let queue: Promise<void> = Promise.resolve();
  let edits = 0;
  let mayBeForeign = sparesForeign;

  function enqueue<T>(task: () => Promise<T>): Promise<T> {
    const done = queue.then(task);
    queue = Promise.allSettled([done]).then(() => {});
    return done;
  }

  function publish(saved: SavedSettings): void {
    if (isDeepStrictEqual(saved, published)) return;
    published = saved;
    onChange(saved);
  }

  function isForeign(text: string): boolean {
    return Boolean(mayBeForeign) && authorshipOf(text, existsSync(lastGood.path)) === 'foreign';
  }

  async function adopt(content: Content): Promise<void> {
    const isNews = !isKnown || content.text !== good.text;
    mayBeForeign &&= !content.text || authorshipOf(content.text) !== 'own';
    good = content;
    isKnown = true;
    settling.reset();
    publish(good.saved);
    // Whoever deletes or empties the file wants the defaults, and a later typo must not bring the old settings back.
    // Another program's file gets no copy, which would mark it as Keywright's.
    if (isNews)
      await lastGood.keep(
        !isBlank(good.text) && !isForeign(good.text) ? encodeText(good.text, good.encoding) : undefined,
      );
  }

  /** Whether this may be one step of an editor's save, and acting on it would do harm. */
  function mayBeHalfSaved(found: Content | Fault, isForEdit: boolean): boolean {
    if (!('saved' in found)) return isForEdit && found.state === 'unusable';
    if (!isBlank(found.text)) return false;
    return (isForEdit && found !== NO_FILE) || (isKnown ? !isBlank(good.text) : existsSync(lastGood.path));
  }

  function loadSettled(patiently: Patience, isForEdit: boolean): Promise<Content | Fault> {
    const untilSettled = isForEdit ? patiently : patienceFor(2 * SETTLE_MS, closing.signal);
    return untilSettled(async () => {
      const found = await load(path, good, patiently);
      if (mayBeHalfSaved(found, isForEdit) && !(await settling.isOver(found))) throw busyError();
      return found;
    }).catch(lockedBy);
  }

  async function refresh(patiently: Patience, isForEdit = false): Promise<Fault | undefined> {
    await watcher.aim();
    const found = await loadSettled(patiently, isForEdit);
    if ('saved' in found) {
      rereadIf(false);
      return void (await adopt(found));
    }
    let fault = found;
    if (!isKnown) {
      const earlier = await load(lastGood.path, good, patiently);
      if ('saved' in earlier) good = earlier;
      // An edit must not start from the defaults while the settings that it would replace are only locked.
      if ('state' in earlier && earlier.state === 'locked') fault = found.state === 'unusable' ? earlier : found;
      else isKnown = true;
    }
    rereadIf(found.state === 'locked' || !isKnown);
    const { state, cause, place } = found;
    const phrase = filePhrase('unread', {
      name,
      cause,
      hasLastGood: good.text !== '',
      isReplaceable: state === 'unusable',
    });
    publish({ ...good.saved, problems: [{ ...problemOf('file', phrase), ...place }] });
    return fault;
  }

  /** Puts a text in the place of what the last read found. Throws if the file has changed since. */
  async function commit(
    next: Pick<Content, 'text' | 'encoding'>,
    redo: Redo,
    patiently: Patience,
    fault?: Fault,
  ): Promise<void> {
    const { text, encoding } = next;
    const bytes = encodeText(text, encoding);
    if (bytes.length > LIMITS.bytes) throw errorOf(filePhrase('would-be-too-large', { megabytes: MAX_MEGABYTES }));
    const saved = parseSettings(text);

    await patiently(() => checkWritable(path));
    if (fault || good.isGuess) await keepCopy(path, patiently);
    const old = await holdFile(path);
    const isUnchanged = async (): Promise<boolean> =>
      (await loadNow(path, good)).text === (fault ?? good).text && isStill(path, old);
    try {
      if (!(await replaceFile(path, bytes, { patiently, isUnchanged }))) throw busyError();
    } catch (error) {
      await old.handle?.close();
      throw error;
    }
    await recent.add({ old, before: good.text, isWhole: !fault && !isBlank(good.text), after: text, redo });
    await recent.prune();
    // The pauses start short again.
    recheckIf(false);
    recheckIf(true);
    await adopt({ text, encoding, saved });
  }

  /** Makes recent edits again in what an editor saved across them. Failing that, its text is kept in a copy. */
  async function joinCrossedSaves(patiently: Patience): Promise<void> {
    await recent.takeCrossedSaves(good, async ({ join, stray }) => {
      const tryJoin = async (): Promise<boolean> => {
        if (!join) return false;
        const { content, redos } = join;
        const redo: Redo = (text) => redos.reduce((result, each) => each(result), text);
        // The edits that a stray save lacks are still among the recent ones, and must not count twice.
        await commit({ ...content, text: redo(content.text) }, stray ? (text) => text : redo, patiently);
        return !content.isGuess;
      };
      if (!(await tryJoin().catch(() => false)) && stray) await keepCopy(path, patiently, stray).catch(console.error);
    });
  }

  async function write(plan: Plan, blank: string, patiently: Patience): Promise<EntryChange[]> {
    // The watcher may not yet have reported what an editor just saved.
    const fault = await refresh(patiently, true);
    if (!fault) await joinCrossedSaves(patiently);
    if (fault && fault.state !== 'unusable') throw errorOf(fault.cause);
    // The last good copy also shows that the file has been Keywright's.
    if (!(fault && good.text) && isForeign(fault?.text ?? good.text)) throw errorOf(filePhrase('now-foreign'));
    const read = readEntries(good.text);
    const { entries, text = writeEntries(good === NO_FILE ? blank : good.text, entries) } = plan(read);
    if (text === good.text && !fault) return [];
    const before = good.text;
    const redo: Redo = (other) => writeEntries(other, plan(readEntries(other)).entries);
    await commit({ text, encoding: good.encoding }, redo, patiently, fault);
    const changes = changesOf(entries, read);
    history.add({ before, after: text, changes });
    return changes;
  }

  async function look(waitMs = READ_MS): Promise<void> {
    const patiently = patienceFor(waitMs, closing.signal);
    await refresh(patiently);
    await joinCrossedSaves(patiently);
    recheckIf(await recent.prune());
  }

  async function finish(): Promise<void> {
    const deadline = performance.now() + EDIT_MS;
    await queue;
    while (recent.awaitsSave() && performance.now() < deadline) {
      await delay(REREAD_MS / 5);
      await enqueue(look);
    }
    await queue;
  }

  const watcher = createFileWatcher(path, () => void enqueue(look));
  // Tidying is a courtesy, and must not get in the way when it fails.
  const tidy = (): Promise<unknown> => Promise.allSettled([path, lastGood.path].map(removeLeftovers));
  const ready = enqueue(async () => {
    await prepare?.();
    await Promise.all([look(), tidy()]);
  });

  /** `blank` is the text to begin with if there is no file. */
  async function change(plan: Plan, blank = ''): Promise<EntryChange[]> {
    if (closing.signal.aborted) throw errorOf(filePhrase('closed', { name }));
    // Counted from now, so that the waits of edits in a queue do not add up.
    const patiently = patienceFor(EDIT_MS);
    edits++;
    try {
      // If another program saves meanwhile, the edit starts again from what it saved.
      return await enqueue(() => patiently(() => write(plan, blank, patiently)));
    } catch (error) {
      throw Object.assign(errorOf(filePhrase('unwritten', { name, cause: causeOf(error) })), { cause: error });
    } finally {
      edits--;
    }
  }

  return {
    ready,
    save: (edit) =>
      change((read) => ({ entries: entriesOf(edit, read) }), Object.keys(edit).length ? '' : BLANK_SETTINGS),
    revert: (changes) =>
      change((read) => ({ entries: entriesBefore(changes, read), text: history.textBefore(changes, good.text) })),
    saving: () => (edits ? queue : undefined),
    finishing: () => (edits || recent.awaitsSave() ? finish() : undefined),
    setIdle(isIdleNow) {
      isIdle = isIdleNow;
      watcher.setIdle(isIdle);
    },
    close() {
      closing.abort();
      watcher.stop();
      return enqueue(async () => {
        await joinCrossedSaves(patienceFor(0));
        await recent.prune(true);
      });
    },
  };
}
