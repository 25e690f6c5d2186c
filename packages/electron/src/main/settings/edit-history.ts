import { isDeepStrictEqual } from 'node:util';
import { type EntryChange, entriesBefore, LIMITS } from '../../../../core/src/internal.ts';
import { readEntries, writeEntries } from './settings-text.ts';

/** What one edit did to the text of the file. */
interface TextEdit {
  readonly before: string;
  readonly after: string;
  readonly changes: readonly EntryChange[];
}

/** The latest edits. Their changes hold only values, so the places of entries and comments are known only here. */
export interface EditHistory {
  add(edit: TextEdit): void;
  /** The text `now` without the edit that made these changes, if that edit is known. */
  textBefore(changes: readonly EntryChange[], now: string): string | undefined;
}

const MAX_EDITS = 100;
const MAX_CHARACTERS = 4 * LIMITS.bytes;

export function createEditHistory(): EditHistory {
  const edits: TextEdit[] = [];
  const size = (): number => edits.reduce((sum, { before, after }) => sum + before.length + after.length, 0);
  return {
    add(edit) {
      // A file that an edit has made stays, with no entries.
      if (edit.before) edits.push(edit);
      while (edits.length > MAX_EDITS || size() > MAX_CHARACTERS) edits.shift();
    },
    textBefore(changes, now) {
      const same = edits.filter((edit) => isDeepStrictEqual(edit.changes, changes));
      const earlier = same.at(-1)?.before;
      const exact = same.findLast(({ after }) => after === now)?.before;
      return exact ?? (earlier && writeEntries(now, entriesBefore(changes, readEntries(now)), earlier));
    },
  };
}
