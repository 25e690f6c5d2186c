import {
  breaksModifiers,
  type Command,
  type Contender,
  isModifierKey,
  type KeyEventLike,
  keyIdOf,
  modifierNameOf,
  type Platform,
  strokeOf,
  waitsForRelease,
} from '../../../core/src/internal.ts';
import { focusAround, type PageFocus } from '../input/page-focus.ts';
import type { Handlers, Invocation, RegisteredHandler } from './handlers.ts';
import { Hold, type OwedEnds } from './hold.ts';
import { watchTap } from './tap.ts';

/** A request to run a command, from a key, `run`, a menu, a global shortcut or the palette. */
export interface Call {
  readonly command: Command;
  /** In the order to try them. */
  readonly handlers: readonly RegisteredHandler[];
  /** Default: the command's own. */
  readonly args?: unknown;
  /** Default: only the id. */
  readonly invocation?: Invocation;
  /** The keydown as it was reported, if its key is still down. Otherwise a hold ends as soon as it has started. */
  readonly down?: KeyEventLike;
  /** Set for modifiers that run an ordinary command only as a tap. */
  readonly isTap?: boolean;
  /** Where the key was pressed. Default: where focus is. */
  readonly focus?: PageFocus;
}

/** Runs commands, and sees every hold to its end. */
export interface Invoker {
  /** Returns the handler that took the command, if one did. */
  invoke(call: Call): RegisteredHandler | undefined;
  /** Hears each keydown as it was reported, before it is dispatched. */
  keydown(reported: KeyEventLike): void;
  /** `event` is absent if the keyup is not to count as a release. Returns whether a handler took it. */
  keyup(reported: KeyEventLike, event?: KeyEventLike): boolean;
  /** Lets go of every key. */
  interrupt(): void;
  /** Ends the holds that count on a handler, and its delayed run. */
  retire(handler: RegisteredHandler): void;
}

/** Whether a keyup is that of a keydown. macOS sends no keyup for other keys while Command is down. */
export function isReleaseOf(keyup: KeyEventLike, down: KeyEventLike, platform: Platform): boolean {
  if (keyIdOf(keyup) === keyIdOf(down) || (platform === 'mac' && keyup.key === 'Meta')) return true;
  return isModifierKey(down.key ?? '') && breaksModifiers(modifierNameOf(keyup), strokeOf(down));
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
  const own = all.filter((end) => end.isNear(focus) || end.sharesPaneWith(starter));
  const owed = new Set<RegisteredHandler>();
  return () => {
    for (const end of own) if (owed.has(end) || ready.includes(end) || end.isEnabled()) owed.add(end);
    // `run` also offers the handlers of panes that do not have focus.
    return owed.size ? [...owed] : ready;
  };
}

export function createInvoker(platform: Platform, handlersOf: Handlers['of']): Invoker {
  /** The holds whose keys are down. `endTap` is set for a tap: a modifier that has only an end to run. */
  const holds = new Map<Hold, { down: KeyEventLike; id: string; endTap?: () => void }>();

  const forget = (hold: Hold): void => {
    holds.get(hold)?.endTap?.();
    holds.delete(hold);
  };
  const interrupt = (hold: Hold): void => {
    forget(hold);
    hold.interrupt();
  };

  /** Whether a keydown belongs to a hold that its key already has. Under Command, a key counts as down until Command is up. */
  const continuesHold = ({ repeat, metaKey }: KeyEventLike): boolean =>
    Boolean(repeat || (platform === 'mac' && metaKey));

  const holdOf = (id: string, down: KeyEventLike): Hold | undefined =>
    [...holds].find(([, key]) => key.id === id && keyIdOf(key.down) === keyIdOf(down))?.[0];

  /** A modifier that another key or the pointer joins was not tapped alone. */
  const beginTap = (hold: Hold): void => {
    const held = holds.get(hold);
    if (!held || held.endTap) return;
    const hearKey = (event: KeyEventLike): void => {
      if (!event.repeat && keyIdOf(event) !== keyIdOf(held.down)) interrupt(hold);
    };
    held.endTap = watchTap(held.down, hearKey, () => interrupt(hold));
  };

  const invokeHold = (
    { command: { id }, handlers, down, isTap, focus = focusAround() }: Call,
    args: unknown,
    invocation: Invocation,
  ): RegisteredHandler | undefined => {
    const { event } = invocation;
    const all = handlersOf(id).filter(isEnd);
    const isOnlyTap = isTap && down && !all.some((end) => end.isNear(focus));
    const ends = isOnlyTap ? handlers : handlers.filter(isEnd);
    const continued = down && continuesHold(down) ? holdOf(id, down) : undefined;
    const hold = continued ?? new Hold(ends, args, invocation);
    // Before the start, which may itself pause the registry or remove a handler.
    if (down && !continued) holds.set(hold, { down, id });

    const starter = handlers.find((handler) => {
      if (ends.includes(handler)) return false;
      const owed = endsOf(handler, all, ends, focus);
      return offer(handler, event?.repeat, () => hold.start(() => handler.call(args, invocation), owed));
    });
    if (!event?.repeat) hold.isEndOnly = !starter;
    if (hold.isEndOnly && isModifierKey(event?.key ?? '')) beginTap(hold);
    const isEndTaken = down ? true : hold.release(event);
    return starter ?? (isEndTaken ? ends[0] : undefined);
  };

  return {
    invoke(call) {
      const { command, handlers, args = command.definition.args, invocation = { id: command.id } } = call;
      if (handlersOf(command.id).some(isEnd) || (call.isTap && call.down)) return invokeHold(call, args, invocation);
      for (const handler of handlers) {
        if (offer(handler, invocation.event?.repeat, () => handler.call(args, invocation))) return handler;
      }
      return undefined;
    },
    keydown(reported) {
      if (!holds.size || reported.repeat) return;
      for (const [hold, { down, endTap }] of holds) {
        // A second press shows that a keyup was lost.
        const isSameKey = keyIdOf(down) === keyIdOf(reported);
        const isOver = isSameKey ? down !== reported && !continuesHold(reported) : endTap !== undefined;
        if (isOver) interrupt(hold);
      }
    },
    keyup(reported, event) {
      let isTaken = false;
      for (const [hold, { down }] of holds) {
        if (!isReleaseOf(reported, down, platform)) continue;
        forget(hold);
        if (!event) hold.interrupt();
        else if (hold.release(event)) isTaken = true;
      }
      return isTaken;
    },
    interrupt() {
      for (const hold of holds.keys()) interrupt(hold);
    },
    retire(handler) {
      handler.isRemoved = true;
      handler.pace.clear();
      for (const hold of holds.keys()) if (hold.countsOn(handler)) interrupt(hold);
    },
  };
}

/** Offers a press to each contender in turn. Returns the handler that took it, if one did. */
export function invokeInTurn(
  invoke: Invoker['invoke'],
  first: Contender<RegisteredHandler> | undefined,
  event?: KeyEventLike,
  down?: KeyEventLike,
  focus?: PageFocus,
): RegisteredHandler | undefined {
  for (let contender = first; contender; contender = contender.next()) {
    const { binding, handlers } = contender;
    const { command, keys, entry } = binding;
    const isTap = binding.steps.some(waitsForRelease);
    const taker = invoke({
      command,
      handlers,
      isTap,
      args: entry?.args,
      invocation: { id: command.id, event, keys },
      down,
      focus,
    });
    if (taker) return taker;
  }
  return undefined;
}
