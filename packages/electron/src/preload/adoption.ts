import type { PageLink } from '../../../core/src/internal.ts';
import type { AppReport, HostState } from '../channels.ts';

/** What main adds to one registry. */
export interface Adoption {
  /** Changes only the parts that differ from the last call. `app` is given while the registry asks about the app. */
  follow(host: HostState, app?: AppReport): void;
  end(): void;
}

export function createAdoption(page: PageLink, runInMain: (id: string, args: unknown) => void): Adoption {
  const served = new Map<string, () => void>();
  const lists = new Map<'menu' | 'fallback', { text: string; undo(): void }>();
  let heard = '{}';

  const replace = (kind: 'menu' | 'fallback', text: string): void => {
    const old = lists.get(kind);
    if (text === (old?.text ?? '{}')) return;
    // Main's commands come before the old ones go, so that those which stay are never missing.
    if (kind === 'menu') old?.undo();
    lists.set(kind, { text, undo: page.adopt(text, kind) });
    if (kind !== 'menu') old?.undo();
  };

  return {
    follow({ handled, menuKeys, registered = [], embedded }, { commands = registered, pages } = {}) {
      const wanted = new Set(handled);
      for (const [id, undo] of served) if (!wanted.has(id) && served.delete(id)) undo();
      for (const id of handled.filter((id) => !served.has(id))) {
        const undo = page.serve(id, (args) => runInMain(id, args));
        served.set(id, undo);
      }
      replace('menu', JSON.stringify(menuKeys));
      replace('fallback', `{${commands.map(([id, definition]) => `${JSON.stringify(id)}:${definition}`)}}`);
      const text = JSON.stringify({ embedded, pages });
      if (text !== heard) page.hear({ embedded, pages });
      heard = text;
    },
    end() {
      for (const undo of served.values()) undo();
      for (const { undo } of lists.values()) undo();
    },
  };
}
