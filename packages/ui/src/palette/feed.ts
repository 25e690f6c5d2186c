import { messageOf } from '../../../core/src/internal.ts';
import type { PaletteItem, PaletteRequest, PaletteSource } from './types.ts';

const DEBOUNCE_MS = 150;

/** What one source has given for the latest query. */
export interface Feed {
  source: PaletteSource;
  items: readonly PaletteItem[];
  loading: boolean;
  error: string | undefined;
  /** Drops any request under way, and starts one. `isFirst` skips the debounce. */
  ask(source: PaletteSource, query: string, args: PaletteRequest['args'], isFirst: boolean): void;
  cancel(): void;
}

function checked(items: readonly PaletteItem[]): readonly PaletteItem[] {
  if (Array.isArray(items) && items.every((item) => typeof item?.title === 'string')) return items;
  throw new Error('A source must give a list of items, each with an id and a title.');
}

/** `onLate` hears of an answer that comes after `ask` has returned. */
export function createFeed(first: PaletteSource, onLate: () => void): Feed {
  let request: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isAsync = false;

  const settle = (get: () => readonly PaletteItem[]): void => {
    try {
      Object.assign(feed, { items: checked(get()), loading: false, error: undefined });
    } catch (error) {
      Object.assign(feed, { items: [], loading: false, error: messageOf(error) });
    }
  };

  const feed: Feed = {
    source: first,
    items: [],
    loading: false,
    error: undefined,
    cancel() {
      clearTimeout(timer);
      request?.abort();
      request = undefined;
    },
    ask(source, query, args, isFirst) {
      feed.cancel();
      feed.source = source;
      const { items, searched, debounce = isAsync ? DEBOUNCE_MS : 0 } = source;
      if (typeof items !== 'function') {
        if (items !== feed.items) settle(() => items);
        return;
      }
      // Earlier items can stay where the palette filters them. Search results for an older query cannot.
      Object.assign(feed, { loading: true, error: undefined }, searched && { items: [] });
      const mine = new AbortController();
      request = mine;

      const late = (get: () => readonly PaletteItem[]): void => {
        if (request !== mine) return;
        request = undefined;
        settle(get);
        onLate();
      };
      const start = (deliver: typeof settle): void => {
        const fail = (error: unknown) => (): never => {
          throw error;
        };
        try {
          const answer = items(query, { signal: mine.signal, args });
          if (Array.isArray(answer)) deliver(() => answer);
          else {
            isAsync = true;
            Promise.resolve(answer).then(
              (list) => late(() => list),
              (error) => late(fail(error)),
            );
          }
        } catch (error) {
          deliver(fail(error));
        }
      };
      if (debounce && !isFirst) timer = setTimeout(start, debounce, late);
      else start(settle);
    },
  };
  return feed;
}

/** Whether a source's fixed list shows anything other than what its feed has. */
export function listChanged(items: Feed['source']['items'], feed: Feed | undefined): boolean {
  const old = feed?.source.items;
  if (!Array.isArray(items) || !Array.isArray(old)) return typeof items !== typeof old;
  const fields = ['id', 'title', 'description', 'group', 'icon', 'disabled'] as const;
  const differs = (item: PaletteItem, index: number): boolean =>
    fields.some((field) => item?.[field] !== old[index]?.[field]);
  return items !== old && (items.length !== old.length || items.some(differs));
}
