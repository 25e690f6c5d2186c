import { filterOrSame } from '../filter-or-same.ts';
import { wouldEdit } from '../keyboard/editing.ts';
import { candidatesFor } from '../keyboard/meanings.ts';
import { isModifierKey, isPassiveKey } from '../keyboard/modifier-keys.ts';
import type { Stroke } from '../keyboard/stroke.ts';
import { isTrue } from '../syntax/when.ts';
import { type Binding, isSameAction } from './binding.ts';
import type { FirstPress } from './first-press.ts';
import { type KeyOwner, ownerOf } from './key-owner.ts';
import type { Keymap } from './keymap.ts';
import { heightOf, topLayerFirst } from './precedence.ts';
import type { Focus, ReadyHandler, Situation } from './situation.ts';

/** A binding that could run now, and the handlers to try for it, in order. */
export interface Contender<Handler> {
  readonly binding: Binding;
  readonly handlers: readonly Handler[];
  /** Who gets the press if all of these decline. */
  next(): Contender<Handler> | undefined;
}

/** Why a press does nothing. `reserved`: a terminal or an embedded page keeps it. `cancels`: it only ends a sequence. */
export type Refusal = 'paused' | 'between-steps' | 'cancels' | 'reserved' | 'no-contender';

/** Who gets a press. `steps` are the strokes that it ends: more than one if it continues the pending sequence. */
export type Decision<Handler> =
  | { readonly action: 'nothing'; readonly reason: Refusal }
  /** The strokes begin or complete a sequence that cannot run now. */
  | {
      readonly action: 'nothing';
      readonly reason: 'inactive';
      readonly steps: readonly Stroke[];
      readonly binding: Binding;
    }
  | { readonly action: 'run'; readonly steps: readonly Stroke[]; readonly first: Contender<Handler> }
  | {
      readonly action: 'wait';
      readonly steps: readonly Stroke[];
      /** The first of the sequences that are worth waiting for. */
      readonly ending: Contender<Handler>;
      /** Who gets the press if no further step comes: `g` beside `g d`. */
      readonly first: Contender<Handler> | undefined;
    };

/** What keeps a binding from its press. */
export type Obstacle = 'layer' | 'condition' | 'no-handler' | KeyOwner;

/** How many of the bindings that declined a press are compared with the next. All of them would take quadratic time. */
const REMEMBERED = 16;

const nothing = (reason: Refusal): Decision<never> => ({ action: 'nothing', reason });

/** The one answer to "who gets this press?". `pending` are the steps so far of a sequence. It has no effect. */
export function resolve<Handler extends ReadyHandler>(
  keymap: Keymap,
  situation: Situation<Handler>,
  stroke: Stroke,
  pending?: readonly Stroke[],
): Decision<Handler> {
  if (situation.paused) return nothing('paused');
  if (pending?.length) {
    if (isModifierKey(stroke.key)) return nothing('between-steps');
    const continued = resolveSteps(keymap, situation, [...pending, stroke]);
    if ('steps' in continued) return continued;
    if (isPassiveKey(stroke)) return nothing('between-steps');
    if (stroke.key === 'Escape' && !stroke.mods) return nothing('cancels');
  }
  if (isReserved(keymap, situation.focus, stroke)) return nothing('reserved');
  return resolveSteps(keymap, situation, [stroke]);
}

/**
 * Who gets some presses, made one after the other with a pause after the last. Nobody, unless they all belong to one
 * binding: the steps that are `pending`, and then these.
 */
export function resolveAll<Handler extends ReadyHandler>(
  keymap: Keymap,
  situation: Situation<Handler>,
  strokes: readonly Stroke[],
  pending: readonly Stroke[] = [],
): Contender<Handler> | undefined {
  let steps = pending;
  for (const [index, stroke] of strokes.entries()) {
    const decision = resolve(keymap, situation, stroke, steps);
    if (decision.action === 'nothing' || decision.steps.length <= steps.length) return undefined;
    if (index === strokes.length - 1) return decision.first;
    if (decision.action === 'run') return undefined;
    steps = decision.steps;
  }
  return undefined;
}

/** Who gets the pending steps themselves, once it is clear that no further one comes. */
export function resolvePending<Handler extends ReadyHandler>(
  keymap: Keymap,
  situation: Situation<Handler>,
  pending: readonly Stroke[],
): Contender<Handler> | undefined {
  const decision = resolveSteps(keymap, situation, pending);
  return decision.action === 'nothing' || situation.paused ? undefined : decision.first;
}

function resolveSteps<Handler extends ReadyHandler>(
  keymap: Keymap,
  situation: Situation<Handler>,
  steps: readonly Stroke[],
): Decision<Handler> {
  const { ends, longer, firstPress } = keymap.match(steps);
  const { layers } = situation;
  const first = firstContender(topLayerFirst(ends, layers), situation, firstPress);
  const ending = longer.length ? firstContender(topLayerFirst(longer, layers), situation, firstPress) : undefined;
  // A sequence in a lower layer does not hold up a complete binding above it.
  const floor = ending && first ? heightOf(first.binding.command, layers) : 0;
  if (ending && heightOf(ending.binding.command, layers) >= floor) return { action: 'wait', steps, ending, first };
  if (first) return { action: 'run', steps, first };
  const binding = (steps.length > 1 && ends[0]) || longer[0];
  return binding && isMeantAsSequence(steps, firstPress, situation.focus)
    ? { action: 'nothing', reason: 'inactive', steps, binding }
    : nothing('no-contender');
}

/** Whether the user can only have meant a sequence, though none of those that these strokes lead to can run. */
function isMeantAsSequence(steps: readonly Stroke[], press: FirstPress, focus: Focus): boolean {
  if (steps.length > 1) return !(press.edits && focus.field);
  return !press.isPlain && !press.edits && !press.fieldUse && !focus.reserved;
}

/** Whether a terminal or an embedded page keeps a first press, whatever is bound to it. */
export function isReserved(keymap: Keymap, { reserved }: Focus, stroke: Stroke): boolean {
  if (!reserved) return false;
  return wouldEdit(stroke, keymap) || candidatesFor(stroke, keymap).some(({ token }) => reserved.has(token));
}

/** Later contenders are looked for only when they are asked for, so a press costs the same however many there are. */
function firstContender<Handler extends ReadyHandler>(
  bindings: readonly Binding[],
  situation: Situation<Handler>,
  press: FirstPress,
  from = 0,
  declined?: readonly Binding[],
): Contender<Handler> | undefined {
  for (let index = from; index < bindings.length; index++) {
    const binding = bindings[index] as Binding;
    // One press can be two bindings of a command, as `mod+k` and `ctrl+k` are on Linux.
    if (declined?.some((other) => isSameAction(other, binding))) continue;
    const handlers = admit(binding, situation, press);
    if (typeof handlers === 'string') continue;
    const next = (): Contender<Handler> | undefined =>
      firstContender(bindings, situation, press, index + 1, [...(declined?.slice(1 - REMEMBERED) ?? []), binding]);
    return { binding, handlers, next };
  }
  return undefined;
}

/** The handlers that may take a binding's press, or why there are none. `press` is that of the binding's `Match`. */
export function admit<Handler extends ReadyHandler>(
  binding: Binding,
  situation: Situation<Handler>,
  press: FirstPress,
): readonly Handler[] | Obstacle {
  const { command } = binding;
  if (heightOf(command, situation.layers) < 0) return 'layer';
  if (!isTrue(binding.when, situation.context)) return 'condition';
  const ready = situation.handlers.get(command.id);
  if (!ready?.length) return 'no-handler';
  let owner: KeyOwner | undefined;
  const admitted = filterOrSame(ready, (handler) => {
    owner = ownerOf(binding, handler, press, situation.focus);
    return !owner;
  });
  return admitted.length || !owner ? admitted : owner;
}

export const captures = ({ command }: Binding): boolean => Boolean(command.definition.capture);

/** Whether a press goes to its command ahead of the page's listeners: it continues a sequence, or is captured. */
export function goesFirst(keymap: Keymap, situation: Situation, decision: Decision<ReadyHandler>): boolean {
  if (decision.action === 'nothing') return false;
  if (decision.steps.length > 1 || (decision.first && captures(decision.first.binding))) return true;
  const { longer, firstPress } = keymap.match(decision.steps);
  return decision.action === 'wait' && firstContender(longer.filter(captures), situation, firstPress) !== undefined;
}

/** The contenders from `first` on whose bindings pass a test. */
export function filterContenders<Handler>(
  first: Contender<Handler> | undefined,
  passes: (binding: Binding) => boolean,
): Contender<Handler> | undefined {
  let contender = first;
  while (contender && !passes(contender.binding)) contender = contender.next();
  const found = contender;
  return found && { ...found, next: () => filterContenders(found.next(), passes) };
}
