import type { WebContents } from 'electron';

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

export function createMainHandlers(onChange: () => void): MainHandlers {
  let entries: readonly { id: string; handler: MainHandler<never> }[] = [];

  return {
    add(id, handler) {
      if (typeof handler !== 'function') throw new TypeError(`The handler for "${id}" must be a function.`);
      const entry = { id, handler };
      entries = [entry, ...entries];
      onChange();
      return () => {
        entries = entries.filter((other) => other !== entry);
        onChange();
      };
    },
    has: (id) => entries.some((entry) => entry.id === id),
    ids: () => [...new Set(entries.map(({ id }) => id))].sort(),
    run(id, args, page) {
      const report = (error: unknown): void => console.error(`Keywright: a handler of "${id}" failed.`, error);
      return entries.some((entry) => {
        if (entry.id !== id) return false;
        try {
          const result = entry.handler(args as never, { id, page });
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
