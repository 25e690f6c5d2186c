import { tokenOf } from '../keyboard/meanings.ts';
import { readBindings } from '../settings/settings.ts';
import { resolveMod } from '../syntax/chord.ts';
import type { Platform } from '../syntax/platform.ts';
import { isTrue } from '../syntax/when.ts';
import type { Command } from './command.ts';
import { heightOf, type Layer } from './precedence.ts';

/** A button, a slider, a list or the like. */
export interface Control {
  /** The named keys that it acts on, plain or with Shift. */
  readonly keys: readonly string[];
  /** The focused element, and the widget that it is a part of. They are only compared. */
  readonly elements: readonly unknown[];
}

/** What has focus. */
export interface Focus {
  /** The focused element, if there is one. It is only compared. */
  readonly element?: unknown;
  /** The `id` and `name` of the text field that has focus; absent outside one. */
  readonly field?: { includes(name: string): boolean };
  readonly control?: Control;
  /** Whether a modal `<dialog>` is open over the part of the page that the registry listens to. */
  readonly isBehindDialog?: boolean;
  /** The open popovers and their like, which the browser closes on Escape. They are only compared. */
  readonly popovers?: readonly unknown[];
  /**
   * Set for a terminal or an embedded page. It keeps the keys that type or edit, and these chords, which
   * `reserveChords` gives.
   */
  readonly reserved?: ReadonlySet<string>;
  /** Set for a key from an embedded page or another view: whether a command is to be passed over. */
  readonly keepsFrom?: ((id: string) => boolean) | undefined;
}

/** A handler that is enabled, and whose `within` has focus. */
export interface ReadyHandler {
  /** Overrides the command's `inFields`. */
  readonly inFields?: boolean | string;
  /** What its `within` names, if it has one. */
  readonly within?: readonly unknown[];
  /** Set on a handler that sees to modal dialogs itself. */
  readonly heedsDialogs?: boolean;
  /** What becomes of an event that it takes. */
  readonly options?: { readonly preventDefault?: boolean; readonly stopPropagation?: boolean };
}

/** All that decides who gets a press, besides the keymap. It is only read, so a page may work out its parts on demand. */
export interface Situation<Handler = ReadyHandler> {
  /** Bottom first. */
  readonly layers: readonly Layer[];
  readonly context: ReadonlyMap<string, unknown>;
  readonly paused: boolean;
  readonly focus: Focus;
  /** The ready handlers by command id, in the order to try them. */
  readonly handlers: Pick<ReadonlyMap<string, readonly Handler[]>, 'get'>;
}

/** A copy of a situation with some parts replaced. Spreading would miss the parts that are worked out on demand. */
export function situationWith<Handler extends ReadyHandler>(
  { layers, context, paused, focus, handlers }: Situation<Handler>,
  parts: Partial<Situation<Handler>>,
): Situation<Handler> {
  return { layers, context, paused, focus, handlers, ...parts };
}

/** Whether a command's layer and condition let it run. */
export function isActive(command: Command, { layers, context }: Pick<Situation, 'layers' | 'context'>): boolean {
  return heightOf(command, layers) >= 0 && isTrue(command.when, context);
}

/** Whether a command would run if it were chosen from a menu: it is active, and has a ready handler. */
export function canRun(command: Command, situation: Situation): boolean {
  return isActive(command, situation) && Boolean(situation.handlers.get(command.id)?.length);
}

/** Reads the chords that a terminal or an embedded page keeps. They go by typed key, as its own editing does. */
export function reserveChords(chords: readonly string[], platform: Platform): ReadonlySet<string> {
  const tokens = readBindings(chords, 'reserved').flatMap(({ keys, steps }) => {
    if (steps.length > 1) throw new Error(`"${keys}" is a sequence, and cannot be reserved. Reserve its first chord.`);
    return steps.map((step) => tokenOf(resolveMod(step, platform), true));
  });
  return new Set(tokens);
}
