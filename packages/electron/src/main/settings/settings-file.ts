import { existsSync } from 'node:fs';
import { basename } from 'node:path';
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
import { type Content, type Fault, load, loadNow, NO_FILE } from './load.ts';
import { createRetry, type Patience, patienceFor } from './locks.ts';
import { BLANK_SETTINGS, parseSettings, readEntries, writeEntries } from './settings-text.ts';
import { encodeText } from './text-encoding.ts';

/** How long an edit waits for a lock to end. Quitting waits a little longer than this. */
const EDIT_MS = 4000;
/** A lock that is shorter than this is no problem to report. Start-up waits a little longer than this. */
const READ_MS = 500;
const REREAD_MS = 250;
const IDLE_REREAD_MS = 60_000;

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
  const rereadIf = createRetry(() => void enqueue(() => refresh(patienceFor(0))), longestPause, closing.signal);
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
    publish(good.saved);
    // Whoever deletes or empties the file wants the defaults, and a later typo must not bring the old settings back.
    // Another program's file gets no copy, which would mark it as Keywright's.
    if (isNews)
      await lastGood.keep(good.text && !isForeign(good.text) ? encodeText(good.text, good.encoding) : undefined);
  }

  async function refresh(patiently: Patience): Promise<Fault | undefined> {
    await watcher.aim();
    const found = await load(path, good, patiently);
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

  async function write(plan: Plan, blank: string, patiently: Patience): Promise<EntryChange[]> {
    // The watcher may not yet have reported what an editor just saved.
    const fault = await refresh(patiently);
    if (fault && fault.state !== 'unusable') throw errorOf(fault.cause);
    // The last good copy also shows that the file has been Keywright's.
    if (!(fault && good.text) && isForeign(fault?.text ?? good.text)) throw errorOf(filePhrase('now-foreign'));
    const read = readEntries(good.text);
    const { entries, text = writeEntries(good === NO_FILE ? blank : good.text, entries) } = plan(read);
    if (text === good.text && !fault) return [];
    const bytes = encodeText(text, good.encoding);
    if (bytes.length > LIMITS.bytes) throw errorOf(filePhrase('would-be-too-large', { megabytes: MAX_MEGABYTES }));
    const saved = parseSettings(text);

    await patiently(() => checkWritable(path));
    if (fault || good.isGuess) await keepCopy(path, patiently);
    const isUnchanged = async (): Promise<boolean> => (await loadNow(path, good)).text === (fault ?? good).text;
    if (!(await replaceFile(path, bytes, { patiently, isUnchanged }))) throw busyError();
    const changes = changesOf(entries, read);
    history.add({ before: good.text, after: text, changes });
    await adopt({ text, encoding: good.encoding, saved });
    return changes;
  }

  const look = (): Promise<unknown> => refresh(patienceFor(READ_MS, closing.signal));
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
    setIdle(isIdleNow) {
      isIdle = isIdleNow;
      watcher.setIdle(isIdle);
    },
    close() {
      closing.abort();
      watcher.stop();
      return queue;
    },
  };
}
