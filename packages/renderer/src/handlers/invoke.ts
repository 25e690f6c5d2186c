import {
  type Command,
  type Contender,
  isModifierKey,
  isSameData,
  type KeyEventLike,
  waitsForRelease,
} from '../../../core/src/internal.ts';
import { focusAround, type PageFocus } from '../focus/page-focus.ts';
import type { Handlers, Invocation, RegisteredHandler } from './handlers.ts';
import { Hold, type OwedEnds } from './hold.ts';

/** A request to run a command, from a key, `run`, a menu, a global shortcut or the palette. */
export interface Call {
  readonly command: Command;
  /** In the order to try them. */
  readonly handlers: readonly RegisteredHandler[];
  /** Default: the command's own. */
  readonly args?: unknown;
  /** Default: only the id. */
  readonly invocation?: Invocation;
  /** Stands for the key, if that is still down. Otherwise a hold ends as soon as it has started. */
  readonly key?: object;
  /** Set for modifiers that run an ordinary command only as a tap. */
  readonly isTap?: boolean;
  /** Where the key was pressed. Default: where focus is. */
  readonly focus?: PageFocus;
}

/** Runs commands, and sees every hold to its end. */
export interface Invoker {
  /** Returns the handler that took the command, if one did. */
  invoke(call: Call): RegisteredHandler | undefined;
  /** Ends the holds of a key. `event` is absent unless it really came up. Returns whether a handler took that. */
  release(key: object, event: KeyEventLike | undefined, wasAlone: boolean): boolean;
  /** Ends the holds that count on a handler, and its delayed run. */
  retire(handler: RegisteredHandler): void;
}

/** Offers a press to a handler that does not wait for the release. */
function offer(handler: RegisteredHandler, isRepeat: boolean | undefined, run: () => boolean): boolean {
  if (handler.isRemoved || handler.options.keyup) return false;
  if (!isRepeat || handler.options.repeat) handler.tookPress = handler.pace.request(run);
  return handler.tookPress;
}

const isEnd = ({ options }: RegisteredHandler): boolean => Boolean(options.keyup);

/**
 * The ends of a start. A start that takes a key has settled who owns it, and may itself enable its end, so these need
 * not be among the `ready` ones, which could take the press. Once an end has been seen enabled, it stays owed.
 */
function endsOf(
  starter: RegisteredHandler,
  all: readonly RegisteredHandler[],
  ready: readonly RegisteredHandler[],
  focus: PageFocus,
): OwedEnds {
  const samePane = all.filter((end) => end.isNear(focus) || end.sharesPaneWith(starter));
  const owed = new Set<RegisteredHandler>();
  return () => {
    for (const end of samePane) if (owed.has(end) || ready.includes(end) || end.isEnabled()) owed.add(end);
    // `run` also offers the handlers of panes that do not have focus.
    return owed.size ? [...owed] : ready;
  };
}

/** A hold that has not ended. */
interface OpenHold {
  readonly id: string;
  readonly args: unknown;
  readonly isModifier: boolean;
  /** Absent once the key is up, while another keeps the hold going. */
  key: object | undefined;
}

export function createInvoker(handlersOf: Handlers['of']): Invoker {
  const openHolds = new Map<Hold, OpenHold>();

  /** The holds that have started the same thing as this one, itself included. They end with the last of their keys. */
  const groupOf = (hold: Hold, { id, args }: OpenHold): Hold[] =>
    [...openHolds].flatMap(([other, open]) =>
      other === hold || (hold.isUnderWay && other.isUnderWay && open.id === id && isSameData(open.args, args))
        ? [other]
        : [],
    );

  const letGo = (hold: Hold, open: OpenHold, end: (hold: Hold) => boolean): boolean => {
    open.key = undefined;
    const group = groupOf(hold, open);
    if (group.some((other) => openHolds.get(other)?.key)) return true;
    for (const other of group) openHolds.delete(other);
    return group.filter(end).length > 0;
  };

  const invokeHold = (
    { command: { id }, handlers, key, isTap, focus = focusAround() }: Call,
    args: unknown,
    invocation: Invocation,
  ): RegisteredHandler | undefined => {
    const { event } = invocation;
    const all = handlersOf(id).filter(isEnd);
    const isOnlyTap = isTap && key && !all.some((end) => end.isNear(focus));
    const ends = isOnlyTap ? handlers : handlers.filter(isEnd);
    const [hold, open] = [...openHolds].find(([, other]) => key && other.key === key && other.id === id) ?? [
      new Hold(ends, args, invocation),
      { id, args, key, isModifier: isModifierKey(event?.key ?? '') },
    ];
    // Before the start, which may itself pause the registry or remove a handler.
    openHolds.set(hold, open);

    const starter = handlers.find((handler) => {
      if (ends.includes(handler)) return false;
      const owed = endsOf(handler, all, ends, focus);
      return offer(handler, event?.repeat, () => hold.start(() => handler.call(args, invocation), owed));
    });
    if (!event?.repeat) hold.isEndOnly = !starter;
    const isEndTaken = key ? true : letGo(hold, open, (each) => each.release(event));
    return starter ?? (isEndTaken ? ends[0] : undefined);
  };

  return {
    invoke(call) {
      const { command, handlers, args = command.definition.args, invocation = { id: command.id } } = call;
      if (handlersOf(command.id).some(isEnd) || (call.isTap && call.key)) return invokeHold(call, args, invocation);
      for (const handler of handlers) {
        if (offer(handler, invocation.event?.repeat, () => handler.call(args, invocation))) return handler;
      }
      return undefined;
    },
    release(key, event, wasAlone) {
      let isTaken = false;
      for (const [hold, open] of openHolds) {
        if (open.key !== key) continue;
        // A modifier that another key or the pointer has joined was not tapped.
        const counts = event && (wasAlone || !hold.isEndOnly || !open.isModifier);
        if (letGo(hold, open, (each) => (counts ? each.release(event) : each.interrupt())) && counts) isTaken = true;
      }
      return isTaken;
    },
    retire(handler) {
      handler.isRemoved = true;
      handler.pace.clear();
      for (const [hold, open] of openHolds) if (hold.countsOn(handler)) letGo(hold, open, (each) => each.interrupt());
    },
  };
}

/** The call that offers a press to the handlers of one binding. */
export function callOf(
  { binding, handlers }: Contender<RegisteredHandler>,
  event?: KeyEventLike,
  key?: object,
  focus?: PageFocus,
): Call {
  const { command, keys, entry, steps } = binding;
  const invocation = { id: command.id, event, keys };
  return { command, handlers, isTap: steps.some(waitsForRelease), args: entry?.args, invocation, key, focus };
}
