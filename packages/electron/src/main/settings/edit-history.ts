import { isDeepStrictEqual } from 'node:util';
import { type EntryChange, LIMITS } from '../../../../core/src/internal.ts';

/** What one edit did to the text of the file. */
interface TextEdit {
  readonly before: string;
  readonly after: string;
  readonly changes: readonly EntryChange[];
}

/** The latest edits. Their changes hold only values, so the places of entries and comments are known only here. */
export interface EditHistory {
  add(edit: TextEdit): void;
  /** The text before the edit that made these changes, provided that `now` is still what that edit left. */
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
    textBefore: (changes, now) =>
      edits.findLast((edit) => edit.after === now && isDeepStrictEqual(edit.changes, changes))?.before,
  };
}
