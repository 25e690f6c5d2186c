/** A note. Its text is Markdown. */
export interface Note {
  id: string;
  title: string;
  text: string;
  pinned: boolean;
  editedAt: number;
}

/** A note that nobody has written in yet. */
export function blankNote(id: string): Note {
  return { id, title: '', text: '', pinned: false, editedAt: 0 };
}

function plainLines(text: string): string[] {
  return text
    .replace(/^[ \t]*(#+|>|[-*+]( \[[ xX]\])?|\d+\.) /gm, '')
    .replace(/[*_`]/g, '')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

/** The title and the opening words, for lists. A note with no title goes by its first line. */
export function summarize(note: Note): { title: string; excerpt: string } {
  const lines = plainLines(note.text.trimStart().slice(0, 300));
  const title = note.title.trim() || lines.shift() || 'Untitled';
  return { title, excerpt: lines.join(' · ').replace(/([.:!?]) ·/g, '$1') };
}

/** The number of words, not counting Markdown's marks. */
export function countWords(text: string): number {
  return plainLines(text)
    .flatMap((line) => line.split(/\s+/))
    .filter((word) => /[\p{L}\p{N}]/u.test(word)).length;
}

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The notes that hold every word of the query, whatever the case or accents: pinned first, then newest. */
export function searchNotes(notes: readonly Note[], query: string): Note[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const matches = (note: Note): boolean => {
    const content = words.length > 0 ? fold(`${note.title}\n${note.text}`) : '';
    return words.every((word) => content.includes(word));
  };
  return notes.filter(matches).sort((a, b) => Number(b.pinned) - Number(a.pinned) || b.editedAt - a.editedAt);
}
