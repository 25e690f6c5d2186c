import type { Bridge, Own } from '../../../core/src/internal.ts';
import type { Dispatcher } from '../input/dispatcher.ts';
import type { KeyInput } from '../input/key-input.ts';
import type { Persistence } from '../storage/persistence.ts';
import type { Shortcuts } from './api.ts';
import type { Catalog } from './catalog.ts';
import type { Handlers } from './handlers.ts';
import type { Resolver } from './resolver.ts';
import type { Store } from './state.ts';

/** What the extras and the UI reach inside a registry. Keeping them outside lets bundlers drop the unused ones. */
export interface Internals {
  readonly store: Store;
  readonly catalog: Catalog;
  readonly handlers: Handlers;
  readonly resolver: Resolver;
  readonly dispatcher: Dispatcher;
  readonly input: KeyInput;
  readonly target: EventTarget | null;
  readonly bridge: Bridge | undefined;
  readonly persistence: Persistence;
  readonly own: Own;
}

/** A registered symbol, so that it also works across copies of the package and through reactive proxies. */
export const INTERNALS: unique symbol = Symbol.for('keywright.internals');

export function internalsOf(shortcuts: Shortcuts): Internals {
  const open = (shortcuts as { [INTERNALS]?: () => Internals } | undefined)?.[INTERNALS];
  if (!open) throw new TypeError('Expected the object that createShortcuts returns.');
  return open();
}
