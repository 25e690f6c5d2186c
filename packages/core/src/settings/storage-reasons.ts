import { type Phrases, phrasesOf } from '../locale/phrase.ts';
import type { EntryPath } from './entries.ts';

/**
 * What a change was of: the command with the `title`, and as many `others`. With no title, `field` says: the preset,
 * the shortcuts that the user added (`bindings`), or else the layout preference.
 */
export type Subject = { title: string | undefined; others: number; field: Exclude<EntryPath[0], 'removed'> };

/** One or more whole sentences. */
type Cause = { cause: string };

function nameOf({ title, others, field }: Subject): string {
  if (title !== undefined) return others ? `"${title}" and ${others} more` : `"${title}"`;
  return field === 'preset' ? 'the preset' : field === 'bindings' ? 'the added shortcuts' : 'the layout preference';
}

/** What can go wrong when a page reads, saves or undoes its settings. */
export const STORAGE_REASONS = {
  unread: ({ cause }: Cause): string => `The saved shortcuts could not be read. ${cause}`,
  'no-answer': (): string => 'No answer came, so the defaults apply for now.',
  /** `detail` is the JavaScript engine's English, which an app's own wording may show. */
  'not-json': (_: { detail: string }): string => 'The saved text is damaged.',
  'old-not-json': ({ key }: { key: string }): string => `The text saved as "${key}" is damaged.`,
  'unknown-preset': ({ preset }: { preset: string }): string =>
    `This app has no preset "${preset}", so its own defaults apply.`,
  /** `field` is a name in the stored format, and `saveAll` that of a function. */
  'cannot-hold': ({ field }: { field: string }): string =>
    `This app cannot save changes of this kind. (Its storage needs saveAll for "${field}".)`,
  'not-saved': ({ cause }: Cause): string => `The change was not saved. ${cause}`,
  'earlier-not-saved': (change: Subject & Cause): string =>
    `An earlier change to ${nameOf(change)} was not saved. ${change.cause}`,
  'not-undone': (change: Subject): string =>
    `Undo left ${nameOf(change)} alone, because of a later change in another window or in the file.`,
};

export const storagePhrase: Phrases<typeof STORAGE_REASONS> = /* @__PURE__ */ phrasesOf('storage', STORAGE_REASONS);
