import { readFile, stat } from 'node:fs/promises';
import {
  createLocator,
  type DecodedText,
  decodeText,
  filePhrase,
  LIMITS,
  MAX_MEGABYTES,
  type Phrase,
  type Problem,
  type SavedSettings,
  TextError,
} from '../../../../core/src/internal.ts';
import { causeOf, codeOf } from '../system/file-errors.ts';
import { mayPass, type Patience } from './locks.ts';
import { parseSettings } from './settings-text.ts';

/** A settings file that can be used. */
export interface Content extends DecodedText {
  saved: SavedSettings;
}

/** Why a file is not in use. One that is `unusable` can be copied and replaced; the others cannot. */
export interface Fault {
  state: 'unusable' | 'unreadable' | 'locked';
  cause: Phrase;
  place?: Pick<Problem, 'line' | 'column'>;
  /** What tells one unusable file from the next: its text, or else its size and time. */
  text?: string;
}

/** What a missing file holds. */
export const NO_FILE: Content = { text: '', encoding: 'utf8', saved: { overrides: [], problems: [] } };

/** Throws if these bytes are no usable settings file. */
export function contentOf(bytes: Buffer): Content {
  const decoded = decodeText(bytes);
  return { ...decoded, saved: parseSettings(decoded.text) };
}

/** The fault of a file that stayed busy. */
export const lockedBy = (error: unknown): Fault => ({ state: 'locked', cause: causeOf(error) });

/** Reads a settings file once, and throws if it may be locked. The text of `known` is not parsed again. */
export async function loadNow(path: string, known: Content): Promise<Content | Fault> {
  let text = '';
  try {
    // Reading a pipe or a device might never end.
    const stats = await stat(path);
    if (!stats.isFile()) return { state: 'unreadable', cause: filePhrase('not-a-file') };
    if (stats.size > LIMITS.bytes) {
      const cause = filePhrase('too-large', { megabytes: MAX_MEGABYTES });
      return { state: 'unusable', cause, text: `${stats.size} ${stats.mtimeMs}` };
    }
    const decoded = decodeText(await readFile(path));
    text = decoded.text;
    return { ...decoded, saved: text === known.text ? known.saved : parseSettings(text) };
  } catch (error) {
    if (mayPass(error)) throw error;
    if (codeOf(error) === 'ENOENT') return NO_FILE;
    if (!(error instanceof TextError)) return { state: 'unreadable', cause: causeOf(error) };
    return { state: 'unusable', cause: causeOf(error), place: createLocator(text)(error.offset), text };
  }
}

/** Reads a settings file, and waits for a lock on it to end. Never rejects. */
export const load = (path: string, known: Content, patiently: Patience): Promise<Content | Fault> =>
  patiently(() => loadNow(path, known)).catch(lockedBy);
