import type { Situation, Stroke } from '../../../core/src/internal.ts';
import type { PageFocus } from '../input/page-focus.ts';
import type { Handlers, RegisteredHandler } from './handlers.ts';
import type { Store } from './state.ts';

const NO_STEPS: readonly Stroke[] = [];

/** A page's situation with focus in one place. It follows the state, which a handler may change before it declines. */
export class PageSituation implements Situation<RegisteredHandler> {
  readonly focus: PageFocus;
  readonly pending: readonly Stroke[];
  readonly handlers: Situation<RegisteredHandler>['handlers'];
  private readonly store: Store;

  constructor(store: Store, handlers: Handlers, focus: PageFocus, pending = NO_STEPS) {
    this.store = store;
    this.focus = focus;
    this.pending = pending;
    this.handlers = { get: (id) => handlers.of(id).filter((handler) => handler.isEnabled() && handler.isNear(focus)) };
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
