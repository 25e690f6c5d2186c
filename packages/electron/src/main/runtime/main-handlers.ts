import type { WebContents } from 'electron';
import { getOrCreate } from '../../../../core/src/internal.ts';
import { groupingBursts } from './bursts.ts';

/** Does what a command stands for, in the main process. Returning `false` passes it to an earlier handler. */
export type MainHandler<Args = unknown> = (
  args: Args,
  /** `page` is the one that asked, if a page did. */
  invocation: { readonly id: string; readonly page?: WebContents },
) => unknown;

/** The handlers in the main process. */
export interface MainHandlers {
  add(id: string, handler: MainHandler<never>): () => void;
  has(id: string): boolean;
  ids(): string[];
  /** Tries the latest first. A handler that throws or rejects is logged. */
  run(id: string, args: unknown, page?: WebContents): boolean;
}

/** `onChange` hears when a command gains its first handler, or loses its last. */
export function createMainHandlers(onChange: () => void): MainHandlers {
  /** In the order in which they were added. */
  const byId = new Map<string, Set<{ readonly handler: MainHandler<never> }>>();
  const changed = groupingBursts(onChange);

  return {
    add(id, handler) {
      if (typeof handler !== 'function') throw new TypeError(`The handler for "${id}" must be a function.`);
      const entry = { handler };
      const entries = getOrCreate(byId, id, () => new Set()).add(entry);
      if (entries.size === 1) changed();
      return () => {
        if (!entries.delete(entry) || entries.size) return;
        byId.delete(id);
        changed();
      };
    },
    has: (id) => byId.has(id),
    ids: () => [...byId.keys()].sort(),
    run(id, args, page) {
      const report = (error: unknown): void => console.error(`Keywright: a handler of "${id}" failed.`, error);
      return [...(byId.get(id) ?? [])].reverse().some(({ handler }) => {
        try {
          const result = handler(args as never, { id, page });
          Promise.resolve(result).catch(report);
          return result !== false;
        } catch (error) {
          report(error);
          return true;
        }
      });
    },
  };
}
