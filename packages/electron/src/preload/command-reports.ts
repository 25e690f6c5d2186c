import { type CommandSummary, LIMITS, type PageLink, type SharedPreset } from '../../../core/src/internal.ts';
import type { CommandChanges, CommandNote, HostState } from '../channels.ts';
import { fingerprintOf } from '../fingerprint.ts';

/** Follows the commands of a page's registries for main. */
export interface CommandReporter {
  /** What main has yet to hear, if anything. */
  changes(pages: readonly PageLink[], host: HostState | undefined): CommandChanges | undefined;
  /** Whether the page has just the commands of `setupShortcuts`, which are then not reported. */
  hasSetUp(): boolean;
}

/** A command, and the registry that has it. */
interface Found extends CommandSummary {
  readonly page: PageLink;
}

const isSame = (a: Found, b: Found | undefined): boolean =>
  a.page === b?.page && a.order === b.order && a.isScoped === b.isScoped;

export function createCommandReporter(): CommandReporter {
  const summaries = new WeakMap<PageLink, readonly CommandSummary[]>();
  let last: { pages: readonly PageLink[]; host: HostState } | undefined;
  let sent = new Map<string, Found>();
  let sentPreset: string | undefined;
  /** Whether the page has ever had other commands than those of `setupShortcuts`. */
  let differs = false;

  const worthTelling = (pages: readonly PageLink[], host: HostState): Map<string, Found> => {
    // The latest registry comes first in `pages`, and wins.
    const all = [...pages]
      .reverse()
      .flatMap((page) => (summaries.get(page) ?? []).map((summary) => ({ ...summary, page })));
    const declared = all.filter(({ isDeclared }) => isDeclared);
    differs ||= fingerprintOf(new Set(declared.map(({ id }) => id))) !== host.fingerprint;
    const fromMain = new Set(host.registered?.map(([id]) => id));
    // A page's own definition outranks main's.
    const found = [
      ...all.filter(({ id, isDeclared }) => !isDeclared && fromMain.has(id)),
      ...declared.filter(({ isScoped }) => differs || isScoped),
    ];
    return new Map(found.filter(({ id }) => id.length <= LIMITS.idLength).map((each) => [each.id, each]));
  };

  const newPreset = (pages: readonly PageLink[], host: HostState): SharedPreset | undefined => {
    const preset = pages.map((page) => page.preset(host.presets ?? [])).find(Boolean);
    const isNew = preset?.name !== sentPreset;
    sentPreset = preset?.name;
    return isNew ? preset : undefined;
  };

  const changes: CommandReporter['changes'] = (pages, host) => {
    if (!host) return undefined;
    let isStale = pages !== last?.pages || host !== last.host;
    for (const page of pages) {
      const changed = page.commands();
      if (changed) summaries.set(page, changed);
      isStale ||= changed !== undefined;
    }
    // A new service knows nothing, and main forgets a page whose last registry has gone.
    if (host.service !== last?.host.service || !pages.length) {
      sent = new Map();
      sentPreset = undefined;
      differs = false;
    }
    last = { pages, host };
    if (!isStale || !pages.length) return undefined;

    const [before, differed] = [sent, differs];
    sent = worthTelling(pages, host);
    const set = [...sent.values()]
      // What was sent while the lists agreed had no definition.
      .filter((found) => differs !== differed || !isSame(found, before.get(found.id)))
      .map(({ id, order, isScoped, isDeclared, page }): CommandNote => {
        return { id, order, isScoped, definition: isDeclared && differs ? page.describe(id) : undefined };
      });
    const removed = [...before.keys()].filter((id) => !sent.has(id));
    const preset = newPreset(pages, host);
    return set.length || removed.length || preset ? { set, removed, preset } : undefined;
  };
  return { changes, hasSetUp: () => !differs };
}
