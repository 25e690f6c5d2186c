import { type EntryPath, entryKey, messageOf, type Problem, type Reason, say } from '../../../core/src/internal.ts';

/** What an edit was of: some commands by their titles, or else another field. */
interface Subject {
  titles: readonly string[];
  field: EntryPath[0];
}

/** What can go wrong with an edit. */
export const SAVE_REASONS = {
  'not-saved': ({ cause }: { cause: string }): string => `The change was not saved. ${cause}`,
  'earlier-not-saved': ({ cause, ...subject }: Subject & { cause: string }): string =>
    `An earlier change to ${nameOf(subject)} was not saved. ${cause}`,
  'not-undone': (subject: Subject): string =>
    `Undo left ${nameOf(subject)} alone, because of a later change in another window or in the file.`,
};

function nameOf({ titles: [first, ...others], field }: Subject): string {
  if (first !== undefined) return others.length ? `"${first}" and ${others.length} more` : `"${first}"`;
  return field === 'preset' ? 'the preset' : field === 'bindings' ? 'the added shortcuts' : 'the layout preference';
}

/** The edits that were lost, each until its entries are saved after all, and the last undo if it was refused. */
export interface SaveProblems {
  saved(paths: readonly EntryPath[]): void;
  failed(paths: readonly EntryPath[], error: unknown): void;
  notUndone(paths: readonly EntryPath[]): void;
  list(): Problem[];
}

export function createSaveProblems(titleOf: (id: string) => string): SaveProblems {
  let failures: { paths: readonly EntryPath[]; cause: string; isLatest?: boolean }[] = [];
  let refused: readonly EntryPath[] = [];

  const subjectOf = (paths: readonly EntryPath[]): Subject => ({
    titles: paths.flatMap(([, id]) => (id === undefined ? [] : titleOf(id))),
    field: paths[0]?.[0] ?? 'overrides',
  });

  const supersede = (paths: readonly EntryPath[]): void => {
    const keys = new Set(paths.map(entryKey));
    refused = [];
    failures = failures
      .map(({ paths, cause }) => ({ paths: paths.filter((path) => !keys.has(entryKey(path))), cause }))
      .filter(({ paths }) => paths.length);
  };

  return {
    saved: supersede,
    failed(paths, error) {
      supersede(paths);
      failures.unshift({ paths, cause: messageOf(error), isLatest: true });
    },
    notUndone(paths) {
      refused = paths;
    },
    list() {
      const reasons = failures.map(
        ({ paths, cause, isLatest }): Reason<typeof SAVE_REASONS> =>
          isLatest ? { code: 'not-saved', cause } : { code: 'earlier-not-saved', ...subjectOf(paths), cause },
      );
      if (refused.length) reasons.unshift({ code: 'not-undone', ...subjectOf(refused) });
      return reasons.map((reason) => ({ kind: 'save', message: say(SAVE_REASONS, reason) }));
    },
  };
}
