import type { Command, KeyEventLike } from '../../../core/src/internal.ts';
import { isTextField } from '../input/text-field.ts';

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
  /** Takes keys only while focus is inside this element. */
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
}

/** A registered handler. */
export interface Entry {
  readonly options: HandlerOptions;
  /** Calls the handler, and returns whether it took the command. Never throws. */
  call(args: unknown, invocation: Invocation): boolean;
  /** Whether it is enabled. Never throws. */
  isEnabled(): boolean;
  /** Whether it takes a key pressed at this site. */
  reaches(command: Command, site: Site): boolean;
  remove(): void;
}

/** Where a key was pressed. */
export interface Site {
  /** The target and its ancestors. A function, because most presses never need it. */
  path(): readonly unknown[];
  /** Whether the key would type or edit in a text field. */
  readonly edits: boolean;
}

/** The handlers of all commands. They outlive a command that is replaced. */
export interface Handlers {
  add(id: string, handler: Handler<never>, options?: HandlerOptions): Entry;
  /** In the order to try them. */
  of(id: string): readonly Entry[];
}

const NONE: readonly Entry[] = [];

export function createHandlers(report: (error: unknown, id: string) => void): Handlers {
  const byId = new Map<string, { entries: Set<Entry>; ordered?: readonly Entry[] }>();

  const add: Handlers['add'] = (id, handler, options = {}) => {
    if (typeof handler !== 'function') throw new TypeError(`The handler for "${id}" must be a function.`);
    const group = byId.get(id) ?? { entries: new Set() };
    let timer: ReturnType<typeof setTimeout> | undefined;
    let throttledUntil = 0;
    let took = true;

    const attempt = (work: () => unknown): unknown => {
      try {
        return work();
      } catch (error) {
        report(error, id);
      }
    };
    const invoke = (args: unknown, invocation: Invocation): boolean =>
      attempt(() => {
        const result = handler(args as never, invocation) as Partial<Promise<unknown>> | false | undefined;
        if (result) result.then?.(undefined, (error) => report(error, id));
        return result;
      }) !== false;

    const entry: Entry = {
      options,
      call(args, invocation) {
        const { throttle, debounce, repeat } = options;
        if (!group.entries.has(entry)) return false;
        // An ignored repeat goes the way of its press: kept if that was taken, passed on if it was declined.
        if (invocation.event?.repeat && !repeat) return took;
        if (debounce) {
          clearTimeout(timer);
          timer = setTimeout(() => invoke(args, invocation), debounce);
          return true;
        }
        if (throttle && performance.now() < throttledUntil) return true;
        took = invoke(args, invocation);
        if (throttle && took) throttledUntil = performance.now() + throttle;
        return took;
      },
      isEnabled() {
        const { enabled = true } = options;
        return Boolean(typeof enabled === 'function' ? attempt(enabled) : enabled);
      },
      reaches(command, site) {
        const { within, inFields = command.definition.inFields } = options;
        if (within) {
          // A form with a field named "current" looks like a ref, so both readings count.
          const scopes = [typeof within === 'function' ? attempt(within) : within, (within as Partial<Ref>).current];
          if (!site.path().some((node) => node && scopes.includes(node))) return false;
        }
        if (inFields === true || (inFields === undefined && !site.edits)) return true;
        const [field] = site.path();
        if (!isTextField(field)) return true;
        return inFields ? !site.edits || [field.id, field.getAttribute?.('name')].includes(inFields) : false;
      },
      remove() {
        clearTimeout(timer);
        group.ordered = undefined;
        if (group.entries.delete(entry) && !group.entries.size) byId.delete(id);
      },
    };
    group.entries.add(entry);
    group.ordered = undefined;
    byId.set(id, group);
    return entry;
  };

  return {
    add,
    of(id) {
      const group = byId.get(id);
      if (!group) return NONE;
      group.ordered ??= [...group.entries]
        .reverse()
        .sort((a, b) => (b.options.priority ?? 0) - (a.options.priority ?? 0));
      return group.ordered;
    },
  };
}
