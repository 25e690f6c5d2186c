import { type EntryPath, entryKey, messageOf, type Problem, type Reason, say } from '../../../core/src/internal.ts';

/** What can go wrong with an edit. `titles` are those of its commands; with none, it is of the preference. */
export const SAVE_REASONS = {
  'not-saved': ({ cause }: { cause: string }): string => `The change was not saved. ${cause}`,
  'earlier-not-saved': ({ titles, cause }: { titles: readonly string[]; cause: string }): string =>
    `An earlier change to ${subjectOf(titles)} was not saved. ${cause}`,
  'not-undone': ({ titles }: { titles: readonly string[] }): string =>
    `Undo left ${subjectOf(titles)} alone, because of a later change in another window or in the file.`,
};

function subjectOf([first, ...others]: readonly string[]): string {
  if (first === undefined) return 'the layout preference';
  return others.length ? `"${first}" and ${others.length} more` : `"${first}"`;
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

  const titlesOf = (paths: readonly EntryPath[]): string[] =>
    paths.flatMap(([, id]) => (id === undefined ? [] : titleOf(id)));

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
          isLatest ? { code: 'not-saved', cause } : { code: 'earlier-not-saved', titles: titlesOf(paths), cause },
      );
      if (refused.length) reasons.unshift({ code: 'not-undone', titles: titlesOf(refused) });
      return reasons.map((reason) => ({ kind: 'save', message: say(SAVE_REASONS, reason) }));
    },
  };
}
