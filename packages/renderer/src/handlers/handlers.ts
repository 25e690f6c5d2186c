import { attempt, getOrCreate, type KeyEventLike, type ReadyHandler } from '../../../core/src/internal.ts';
import type { PageFocus } from '../focus/page-focus.ts';
import { Pace } from './pace.ts';

/** How a command came to run. */
export interface Invocation {
  readonly id: string;
  /** The event and the binding, when a key ran it. */
  readonly event?: KeyEventLike;
  readonly keys?: string;
}

/** Does what a command stands for. Returning `false` declines, and passes the key on. */
export type Handler<Args = unknown> = (args: Args, invocation: Invocation) => unknown;

type Ref = { readonly current: Element | null };

/** When and how a handler runs. */
export interface HandlerOptions {
  /** Default: `true`. A function is asked at each press. */
  enabled?: boolean | (() => boolean);
  /** Higher runs first; among equals, the latest. Default: 0. */
  priority?: number;
  /** Takes keys only while focus is inside this element. If that is a control, it takes the control's own keys too. */
  within?: Element | Ref | (() => Element | null | undefined);
  /** Overrides the command's `inFields`. */
  inFields?: boolean | string;
  /** Run when the key is released. */
  keyup?: boolean;
  /** Run again while the key is held. An ignored repeat is still prevented. */
  repeat?: boolean;
  /** Run at most once in this many milliseconds. */
  throttle?: number;
  /** Run only after this many milliseconds with no further press. */
  debounce?: number;
  /** Default: `true`. */
  preventDefault?: boolean;
  /** Default: `false`. */
  stopPropagation?: boolean;
  /** @internal For a handler that sees to modal dialogs itself. */
  heedsDialogs?: boolean;
}

/** A handler with its options. None of its methods throws. */
export class RegisteredHandler implements ReadyHandler {
  readonly options: HandlerOptions;
  isRemoved = false;
  /** Whether it took the last press. The repeats that it ignores go the same way. */
  tookPress = true;
  private knownPace: Pace | undefined;
  private readonly handler: Handler<never>;
  private readonly report: (error: unknown) => void;

  constructor(handler: Handler<never>, options: HandlerOptions, report: (error: unknown) => void) {
    this.handler = handler;
    this.options = options;
    this.report = report;
  }

  get pace(): Pace {
    this.knownPace ??= new Pace(this.options);
    return this.knownPace;
  }

  get inFields(): HandlerOptions['inFields'] {
    return this.options.inFields;
  }

  get heedsDialogs(): boolean | undefined {
    return this.options.heedsDialogs;
  }

  get within(): readonly unknown[] | undefined {
    const { within } = this.options;
    if (!within) return undefined;
    // A form with a field named "current" looks like a ref, so both readings count.
    return [typeof within === 'function' ? attempt(within, this.report) : within, (within as Partial<Ref>).current];
  }

  isEnabled(): boolean {
    const { enabled = true } = this.options;
    return Boolean(typeof enabled === 'function' ? attempt(enabled, this.report) : enabled);
  }

  /** Whether focus is inside its `within`, if it has one. */
  isNear(focus: PageFocus): boolean {
    const { within } = this;
    return !within || focus.path.some((node) => node && within.includes(node));
  }

  /** Whether both have the same `within`. */
  sharesPaneWith(other: RegisteredHandler): boolean {
    return Boolean(this.within?.some((node) => node && other.within?.includes(node)));
  }

  /** Whether it is enabled, and near. */
  isReady(focus: PageFocus): boolean {
    return this.isEnabled() && this.isNear(focus);
  }

  /** Returns whether the handler took the command. Only `invoke` calls this. */
  call(args: unknown, invocation: Invocation): boolean {
    const { handler, report } = this;
    try {
      const result = handler(args as never, invocation) as Partial<Promise<unknown>> | false | undefined;
      if (result) result.then?.(undefined, report);
      return result !== false;
    } catch (error) {
      report(error);
      return true;
    }
  }
}

/** The handlers of all commands. They outlive a command that is replaced, and may come before theirs does. */
export interface Handlers {
  add(id: string, handler: RegisteredHandler): void;
  delete(id: string, handler: RegisteredHandler): void;
  /** In the order to try them. */
  of(id: string): readonly RegisteredHandler[];
  /** Whether all have a `within`; `undefined` if there are none. */
  areScoped(id: string): boolean | undefined;
}

const NONE: readonly RegisteredHandler[] = [];

const byPriority = (a: RegisteredHandler, b: RegisteredHandler): number =>
  (b.options.priority ?? 0) - (a.options.priority ?? 0);

export function createHandlers(): Handlers {
  /** In the order in which they were added. */
  const added = new Map<string, RegisteredHandler[]>();
  const ordered = new Map<string, readonly RegisteredHandler[]>();
  return {
    add(id, handler) {
      if (!added.get(id)?.push(handler)) added.set(id, [handler]);
      ordered.delete(id);
    },
    delete(id, handler) {
      const list = added.get(id) ?? [];
      const index = list.lastIndexOf(handler);
      if (index >= 0) list.splice(index, 1);
      if (!list.length) added.delete(id);
      ordered.delete(id);
    },
    areScoped: (id) => added.get(id)?.every(({ options }) => options.within),
    of(id) {
      const known = ordered.get(id);
      if (known) return known;
      const list = added.get(id);
      return list ? getOrCreate(ordered, id, () => [...list].reverse().sort(byPriority)) : NONE;
    },
  };
}
