import { isDeepStrictEqual } from 'node:util';
import type { WebContents } from 'electron';
import { type OtherPage, packContext } from '../../../../core/src/internal.ts';
import type { AppReport } from '../../channels.ts';
import type { Pages } from '../ipc/pages.ts';
import type { Catalog } from './catalog.ts';

/** What a page was last told, and what its commands were worked out from. */
interface Told extends AppReport {
  readonly version: number;
  readonly hasSetUp: boolean;
}

/** Whether any page asks about another. */
export function wantsHandlers(pages: Pages): boolean {
  const all = pages.all();
  return all.length > 1 && all.some((page) => pages.statusOf(page)?.asks);
}

function pagesAround(asker: WebContents, pages: Pages): OtherPage[] {
  const seen = new Set([asker]);
  const windows = [asker, ...pages.all().reverse()]
    .map((first) => pages.inTurn(first).filter((page) => !seen.has(page) && seen.add(page)))
    .filter((inWindow, index) => !index || inWindow.length);
  return windows.flatMap((inWindow, window) =>
    inWindow.flatMap((page) => {
      const status = pages.statusOf(page);
      if (!status?.handlers) return [];
      const { handlers, layers = [], context, namesSet, paused, recording } = status;
      const packed = packContext(context, [...context.keys()]);
      return { window, handlers, layers, context: packed, namesSet, paused: paused && !recording };
    }),
  );
}

/** Returns a function that tells each page which asks about the app what has changed. */
export function createAppReporter(
  { pages, catalog }: { pages: Pages; catalog: Catalog },
  send: (page: WebContents, order: { app: AppReport }) => void,
): () => void {
  const told = new Map<WebContents, Told>();
  return () => {
    const askers = pages.all().filter((page) => pages.statusOf(page)?.asks);
    for (const page of told.keys()) if (!askers.includes(page)) told.delete(page);

    for (const page of askers) {
      const before = told.get(page);
      const version = catalog.version();
      const hasSetUp = Boolean(pages.statusOf(page)?.hasSetUp);
      const isCurrent = before?.version === version && before.hasSetUp === hasSetUp;
      const commands = isCurrent ? before.commands : catalog.lackedBy(page, hasSetUp);
      const others = pagesAround(page, pages);
      told.set(page, { version, hasSetUp, commands, pages: others });
      const app = {
        ...(!isDeepStrictEqual(commands, before?.commands) && { commands }),
        ...(!isDeepStrictEqual(others, before?.pages) && { pages: others }),
      };
      if (app.commands || app.pages) send(page, { app });
    }
  };
}
