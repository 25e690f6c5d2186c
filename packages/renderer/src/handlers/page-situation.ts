import { filterOrSame, type Situation } from '../../../core/src/internal.ts';
import type { PageFocus } from '../focus/page-focus.ts';
import type { Store } from '../state/state.ts';
import type { Handlers, RegisteredHandler } from './handlers.ts';

/** A page's situation with focus in one place. It follows the state, which a handler may change before it declines. */
export class PageSituation implements Situation<RegisteredHandler> {
  readonly focus: PageFocus;
  private readonly store: Store;
  private readonly registered: Handlers;

  constructor(store: Store, registered: Handlers, focus: PageFocus) {
    this.store = store;
    this.registered = registered;
    this.focus = focus;
  }

  get handlers(): Situation<RegisteredHandler>['handlers'] {
    return { get: (id) => filterOrSame(this.registered.of(id), (handler) => handler.isReady(this.focus)) };
  }

  get layers(): Situation['layers'] {
    return this.store.get().layers;
  }

  get context(): Situation['context'] {
    return this.store.get().context;
  }

  /** Keys also do nothing until saved settings apply. */
  get paused(): boolean {
    const { paused, ready } = this.store.get();
    return paused || !ready;
  }
}
