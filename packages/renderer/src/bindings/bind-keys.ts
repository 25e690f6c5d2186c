import type { CommandDefinition, Keys } from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import type { Handler, HandlerOptions } from '../registry/handlers.ts';
import { internalsOf } from '../registry/internals.ts';

/** Options of a one-off binding. */
export interface BindOptions extends HandlerOptions, Pick<CommandDefinition, 'when' | 'layer' | 'match'> {}

let count = 0;

/** Handles keys that need no command. They go ahead of commands, and users neither see nor rebind them. */
export function bindKeys(
  shortcuts: Shortcuts,
  keys: Keys,
  handler: Handler<undefined>,
  options: BindOptions = {},
): () => void {
  if (typeof handler !== 'function') throw new TypeError(`The handler for "${keys}" must be a function.`);
  const { when, layer, match } = options;
  const id = `bindKeys #${++count}`;
  const { catalog, own } = internalsOf(shortcuts);
  const unregister = catalog.add({ [id]: { title: String(keys), keys, when, layer, match } }, true);
  const off = shortcuts.on(id, handler, options);
  return own(() => {
    off();
    unregister();
  });
}
