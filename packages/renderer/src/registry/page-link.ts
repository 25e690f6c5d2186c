import type { PageLink } from '../../../core/src/internal.ts';
import type { Shortcuts } from './api.ts';
import { canRun, siteAt } from './availability.ts';
import type { Internals } from './internals.ts';

/** The registry's end of the bridge. The preload script does the rest, which keeps it out of the page's bundle. */
export function createPageLink({ run, handle }: Shortcuts, internals: Internals): PageLink {
  const { store, catalog, handlers } = internals;
  return {
    run,
    handle,
    // The state itself would be copied across the bridge at every change.
    watch: (listener) => store.subscribe(() => listener()),
    status() {
      const { recording, paused, pending, matchByTypedKey } = store.getState();
      const available = catalog.list().flatMap((command) => (canRun(internals, command, siteAt()) ? command.id : []));
      return { available, recording, paused, pending, matchByTypedKey };
    },
    serve: (id, handler) => handlers.add(id, (args) => handler(args), { priority: -Infinity }).remove,
    reserve: (menuKeys) => catalog.add(menuKeys, 'menu'),
  };
}
