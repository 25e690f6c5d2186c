import type { CommandDefinition, Keys } from '../../../core/src/internal.ts';
import type { Handler, HandlerOptions } from '../handlers/handlers.ts';
import type { Shortcuts } from '../registry/api.ts';
import type { Registration } from '../registry/catalog.ts';
import { declarationsOf, handlingOf, lifecycleOf } from '../registry/parts.ts';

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
  return addOneOff(shortcuts, keys, handler, options).remove;
}

/** Like `bindKeys`, for a caller that orders its bindings itself. */
export function addOneOff(
  shortcuts: Shortcuts,
  keys: Keys,
  handler: Handler<undefined>,
  options: BindOptions,
): Registration {
  if (typeof handler !== 'function') throw new TypeError(`The handler for "${keys}" must be a function.`);
  const { when, layer, match } = options;
  const id = `bindKeys #${++count}`;
  const command = declarationsOf(shortcuts).addCommands(
    { [id]: { title: String(keys), keys, when, layer, match } },
    'one-off',
  );
  const handling = handlingOf(shortcuts).addHandler(id, handler, options);
  const remove = lifecycleOf(shortcuts).untilDisposed(() => {
    handling.remove();
    command.remove();
  });
  return { remove, raise: command.raise };
}
