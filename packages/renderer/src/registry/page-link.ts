import { type PageLink, packContext } from '../../../core/src/internal.ts';
import { hasPopOuts } from '../input/focused-document.ts';
import { pathAround } from '../input/page-focus.ts';
import { focusedElement, pathOf } from '../input/text-field.ts';
import type { Shortcuts } from './api.ts';
import { availableCommands, isAvailable } from './availability.ts';
import type { Extension } from './extension.ts';

/** The registry's end of the bridge. The preload script does the rest, which keeps it out of the page's bundle. */
export function createPageLink(shortcuts: Shortcuts, extension: Extension): PageLink {
  return {
    // Main's view of the page is a moment old.
    run: (id, args) => isAvailable(shortcuts, id) && shortcuts.run(id, args),
    handle(event, source) {
      // For a key from a webview, the focused element is that webview. A key from a view is typed in no field here.
      const target = focusedElement();
      const path = source === 'embedded' ? pathAround(target) : pathOf(target);
      return shortcuts.handle({ ...event, target, composedPath: () => path });
    },
    watch: (listener) => extension.watch(['all', 'layout'], listener),
    status(contextNames) {
      const { recording, paused, pending, matchByTypedKey, layers, context } = shortcuts.getState();
      return {
        available: availableCommands(extension).map(({ id }) => id),
        recording,
        paused,
        pending,
        matchByTypedKey,
        layout: extension.layout.forMain()?.dump,
        hasPopOuts: hasPopOuts(),
        layers,
        context: packContext(context, contextNames),
      };
    },
    serve: (id, handler) => extension.addHandler(id, (args) => handler(args), { priority: -Infinity }).remove,
    reserve: (menuKeys) => extension.addCommands(menuKeys, 'menu').remove,
  };
}
