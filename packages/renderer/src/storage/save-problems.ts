import {
  type EntryPath,
  entryKey,
  type Phrase,
  type Problem,
  phraseOf,
  problemOf,
  type Subject,
  storagePhrase,
} from '../../../core/src/internal.ts';

/** The edits that were lost, each until its entries are saved after all, and the last undo if it was refused. */
export interface SaveProblems {
  saved(paths: readonly EntryPath[]): void;
  failed(paths: readonly EntryPath[], error: unknown): void;
  notUndone(paths: readonly EntryPath[]): void;
  list(): Problem[];
}

export function createSaveProblems(titleOf: (id: string) => string): SaveProblems {
  let failures: { paths: readonly EntryPath[]; cause: Phrase; isLatest?: boolean }[] = [];
  let refused: readonly EntryPath[] = [];

  const subjectOf = (paths: readonly EntryPath[]): Subject => {
    const [id, ...others] = paths.flatMap(([, id]) => id ?? []);
    return { title: id && titleOf(id), others: others.length, field: paths[0]?.[0] ?? 'overrides' };
  };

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
      failures.unshift({ paths, cause: phraseOf(error), isLatest: true });
    },
    notUndone(paths) {
      refused = paths;
    },
    list() {
      const phrases = failures.map(({ paths, cause, isLatest }) =>
        isLatest
          ? storagePhrase('not-saved', { cause })
          : storagePhrase('earlier-not-saved', { ...subjectOf(paths), cause }),
      );
      if (refused.length) phrases.unshift(storagePhrase('not-undone', subjectOf(refused)));
      return phrases.map((phrase) => problemOf('save', phrase));
    },
  };
}
