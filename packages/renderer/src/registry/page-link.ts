import { type Keymap, type PageLink, packContext, shareDefinition } from '../../../core/src/internal.ts';
import { hasPopOuts } from '../focus/focused-document.ts';
import { isInUnheardFrame } from '../focus/heard-frames.ts';
import { focusAround, pathAround } from '../focus/page-focus.ts';
import { focusedElement, pathOf } from '../focus/text-field.ts';
import type { Shortcuts } from './api.ts';
import { availableCommands, isAvailable } from './availability.ts';
import { backendOf, declarationsOf, handlingOf, lifecycleOf, listeningOf } from './parts.ts';

/** The options of a handler that passes its command on to main. */
export const RELAY = { priority: -Infinity };

/** The registry's end of the bridge. The preload script does the rest, which keeps it out of the page's bundle. */
export function createPageLink(shortcuts: Shortcuts): PageLink {
  const { keymap } = declarationsOf(shortcuts);
  const { app } = backendOf(shortcuts);
  let told: [Keymap, number] | undefined;
  return {
    run(id, args, wanted) {
      const binding =
        wanted &&
        keymap()
          .bindingsOf(id)
          .find(({ keys, entryIndex }) => keys === wanted.keys && entryIndex === wanted.entryIndex);
      // Main's view of the page is a moment old.
      return isAvailable(shortcuts, id) && shortcuts.run(id, binding ? binding.entry?.args : args);
    },
    handle(event, source, except) {
      // For a key from a webview, the focused element is that webview. A key from a view is typed in no field here.
      const target = focusedElement();
      const path = source === 'embedded' ? pathAround(target) : pathOf(target);
      const forwarded = { ...event, target, composedPath: () => path, keepsFrom: (id: string) => except?.includes(id) };
      return shortcuts.handle(forwarded);
    },
    watch: (listener) => lifecycleOf(shortcuts).watch(['all', 'layout'], listener),
    status(contextNames) {
      const { recording, paused, pending, matchByTypedKey, layers, context } = shortcuts.getState();
      const available = availableCommands(shortcuts).map(({ id }) => id);
      const { handlers } = handlingOf(shortcuts).situationAt(focusAround());
      return {
        available,
        relayed: available.filter((id) => handlers.get(id)?.[0]?.options === RELAY),
        isInFrame: isInUnheardFrame(),
        recording,
        paused,
        pending,
        matchByTypedKey,
        layout: listeningOf(shortcuts).layout.forMain()?.dump,
        hasPopOuts: hasPopOuts(),
        layers,
        context: packContext(context, contextNames),
        namesSet: [...declarationsOf(shortcuts).namesSet],
        asks: app.askers > 0,
      };
    },
    handlers() {
      const focus = focusAround();
      return keymap()
        .listed()
        .flatMap(({ id }) =>
          handlingOf(shortcuts)
            .handlersOf(id)
            .filter(({ options }) => options !== RELAY)
            .map((handler) => {
              const { inFields, heedsDialogs, within } = handler;
              return {
                id,
                inFields,
                heedsDialogs,
                isEnabled: handler.isEnabled(),
                isNear: within && handler.isNear(focus),
              };
            }),
        );
    },
    hear(surroundings) {
      app.known = surroundings;
      lifecycleOf(shortcuts).announce('handlers');
    },
    serve: (id, handler) => handlingOf(shortcuts).addHandler(id, (args) => handler(args), RELAY).remove,
    adopt: (commands, kind) => declarationsOf(shortcuts).addCommands(JSON.parse(commands), kind).remove,
    commands() {
      const now = keymap();
      if (told?.[0] === now && told[1] === now.version) return undefined;
      told = [now, now.version];
      return now
        .listed()
        .map(({ id, order, isScoped, kind }) => ({ id, order, isScoped, isDeclared: kind === 'declared' }));
    },
    describe: (id) => shareDefinition(keymap().require(id).definition),
    preset(except) {
      const name = shortcuts.getState().preset;
      const { presetKeys } = keymap().choices;
      if (name == null || !presetKeys || except.includes(name)) return undefined;
      return { name, keys: Array.from(presetKeys, ([id, list]) => [id, list.map(({ keys }) => keys)]) };
    },
  };
}
