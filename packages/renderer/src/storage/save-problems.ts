import {
  type EntryChange,
  entryKey,
  itemsOf,
  type Phrase,
  type Problem,
  phraseOf,
  problemOf,
  type Subject,
  storagePhrase,
  type UserBinding,
} from '../../../core/src/internal.ts';

/** The edits that were lost, each until its entries are saved after all, and the last undo if it was refused. */
export interface SaveProblems {
  saved(changes: readonly EntryChange[]): void;
  failed(changes: readonly EntryChange[], error: unknown): void;
  notUndone(changes: readonly EntryChange[]): void;
  list(): Problem[];
}

/** What users know a change by: a command, or else a field. */
type Path = readonly [field: Exclude<Subject['field'], 'overrides'>] | readonly [field: 'overrides', id: string];

/** A change of a list is one of the commands whose items differ. */
function pathsOf(changes: readonly EntryChange[]): Path[] {
  const paths = changes.flatMap(({ path, before, after }): Path[] => {
    if (path[0] !== 'bindings' && path[0] !== 'removed') return [path as Path];
    const [was, is] = [before, after].map((json) => itemsOf(json));
    const named = [...(was ?? []), ...(is ?? [])]
      .filter(([name]) => !(was?.has(name) && is?.has(name)))
      .map(([, item]): Path => ['overrides', String((item as UserBinding | null)?.command)]);
    return named.length ? named : [['bindings']];
  });
  return [...new Map(paths.map((path) => [entryKey(path), path])).values()];
}

export function createSaveProblems(titleOf: (id: string) => string): SaveProblems {
  let failures: { paths: readonly Path[]; cause: Phrase; isLatest?: boolean }[] = [];
  let refused: readonly Path[] = [];

  const subjectOf = (paths: readonly Path[]): Subject => {
    const [id, ...others] = paths.flatMap(([, id]) => id ?? []);
    return { title: id && titleOf(id), others: others.length, field: paths[0]?.[0] ?? 'overrides' };
  };

  const supersede = (paths: readonly Path[]): void => {
    const keys = new Set(paths.map(entryKey));
    refused = [];
    failures = failures
      .map(({ paths, cause }) => ({ paths: paths.filter((path) => !keys.has(entryKey(path))), cause }))
      .filter(({ paths }) => paths.length);
  };

  return {
    saved: (changes) => supersede(pathsOf(changes)),
    failed(changes, error) {
      const paths = pathsOf(changes);
      supersede(paths);
      failures.unshift({ paths, cause: phraseOf(error), isLatest: true });
    },
    notUndone(changes) {
      refused = pathsOf(changes);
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
