import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  changesOf,
  createLocator,
  type DecodedText,
  decodeText,
  type EntryChange,
  type EntryReader,
  type EntryStorage,
  entriesBefore,
  entriesOf,
  LIMITS,
  MAX_SIZE,
  type Problem,
  type SavedSettings,
  type StoredEntry,
  TextError,
} from '../../../../core/src/internal.ts';
import { causeOf, checkWritable, codeOf, keepCopy, removeLeftovers, replaceFile } from './disk.ts';
import { createFileWatcher } from './file-watcher.ts';
import { lastGoodOf } from './last-good.ts';
import { BLANK_SETTINGS, parseSettings, readEntries, writeEntries } from './settings-text.ts';
import { encodeText } from './text-encoding.ts';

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
  /** Stops watching. Resolves when the edits and reads that are under way have finished. */
  close(): Promise<void>;
}

interface Content extends DecodedText {
  saved: SavedSettings;
}

/** Why the file is not in use. One that is `unusable` can be copied and replaced; an `unreadable` one cannot. */
interface Fault extends Pick<Problem, 'line' | 'column'> {
  state: 'unusable' | 'unreadable';
  cause: string;
}

const NO_FILE: Content = { text: '', encoding: 'utf8', saved: { overrides: [], problems: [] } };

async function load(path: string, known: Content): Promise<Content | Fault> {
  let text = '';
  try {
    // Reading a pipe or a device might never end.
    const stats = await stat(path);
    if (!stats.isFile()) return { state: 'unreadable', cause: 'A folder or a special file has that name.' };
    if (stats.size > LIMITS.bytes) return { state: 'unusable', cause: `It is larger than ${MAX_SIZE}.` };
    const decoded = decodeText(await readFile(path));
    text = decoded.text;
    return { ...decoded, saved: text === known.text ? known.saved : parseSettings(text) };
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return NO_FILE;
    if (!(error instanceof TextError)) return { state: 'unreadable', cause: causeOf(error) };
    return { state: 'unusable', cause: error.message, ...createLocator(text)(error.offset) };
  }
}

/** Opens the file at `path`, which need not exist. `onChange` hears the first read and every real change. */
export function openSettingsFile(path: string, onChange: (saved: SavedSettings) => void): SettingsFile {
  const name = basename(path);
  const lastGood = lastGoodOf(path);
  let good = NO_FILE;
  let published: SavedSettings | undefined;
  let queue: Promise<void> = Promise.resolve();
  let edits = 0;
  let closed = false;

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

  async function adopt(content: Content): Promise<void> {
    const isNews = !published || content.text !== good.text;
    good = content;
    publish(good.saved);
    // Whoever deletes or empties the file wants the defaults, and a later typo must not bring the old settings back.
    if (isNews) await lastGood.keep(good.text ? encodeText(good.text, good.encoding) : undefined);
  }

  async function refresh(): Promise<Fault | undefined> {
    await watcher.aim();
    const found = await load(path, good);
    if ('saved' in found) return void (await adopt(found));
    if (!published) {
      const earlier = await load(lastGood.path, good);
      if ('saved' in earlier) good = earlier;
    }
    const { state, cause, ...place } = found;
    const outlook = state === 'unusable' ? ' Changing a shortcut here replaces the file and keeps a copy of it.' : '';
    const inForce = good.text ? 'The last good settings are in use.' : 'The defaults are in use.';
    const message = `${name} could not be read. ${cause} ${inForce}${outlook}`;
    publish({ ...good.saved, problems: [{ kind: 'file', message, ...place }] });
    return found;
  }

  async function write(plan: (read: EntryReader) => StoredEntry[], blank: string): Promise<EntryChange[]> {
    // The watcher may not yet have reported what an editor just saved.
    const fault = await refresh();
    if (fault?.state === 'unreadable') throw new Error(fault.cause);
    const read = readEntries(good.text);
    const entries = plan(read);
    const text = writeEntries(good === NO_FILE ? blank : good.text, entries);
    if (text === good.text && !fault) return [];
    const bytes = encodeText(text, good.encoding);
    if (bytes.length > LIMITS.bytes) throw new Error(`It would be larger than ${MAX_SIZE}.`);
    const saved = parseSettings(text);

    await checkWritable(path);
    if (fault || good.isGuess) await keepCopy(path);
    await replaceFile(path, bytes);
    await adopt({ text, encoding: good.encoding, saved });
    return changesOf(entries, read);
  }

  const watcher = createFileWatcher(path, () => void enqueue(refresh));
  // Tidying is a courtesy, and must not get in the way when it fails.
  const tidy = (): Promise<unknown> => Promise.allSettled([path, lastGood.path].map(removeLeftovers));
  const ready = enqueue(async () => void (await Promise.all([refresh(), tidy()])));

  /** `blank` is the text to begin with if there is no file. */
  async function change(plan: (read: EntryReader) => StoredEntry[], blank = ''): Promise<EntryChange[]> {
    if (closed) throw new Error(`${name} is closed.`);
    edits++;
    try {
      return await enqueue(() => write(plan, blank));
    } catch (error) {
      throw new Error(`${name} could not be written. ${causeOf(error)}`, { cause: error });
    } finally {
      edits--;
    }
  }

  return {
    ready,
    save: (edit) => change(() => entriesOf(edit), Object.keys(edit).length ? '' : BLANK_SETTINGS),
    revert: (changes) => change((read) => entriesBefore(changes, read)),
    saving: () => (edits ? queue : undefined),
    close() {
      closed = true;
      watcher.stop();
      return queue;
    },
  };
}
