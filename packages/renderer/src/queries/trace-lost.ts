import {
  type Binding,
  captures,
  type KeyEventLike,
  type LocaleOption,
  say,
  strokeOf,
  wordsIn,
} from '../../../core/src/internal.ts';
import { bindingAtStake, type LostKey } from '../dispatch/lost-keys.ts';
import type { Preview } from '../dispatch/preview.ts';
import { type ElementNote, noteElement } from '../focus/element-note.ts';
import type { PageFocus } from '../focus/page-focus.ts';
import type { Shortcuts } from '../registry/api.ts';
import { keymapOf, listeningOf } from '../registry/parts.ts';
import { ELEMENT_REASONS, TAKEN_REASONS } from './trace-reasons.ts';

/** An element that kept a bound key from its command, by preventing or stopping the event. */
export interface TracedTaker {
  /** The editor by name, or else the role or tag of the focused element, with its label or id. */
  readonly element: string;
  /** The command that lost the key, and its binding. */
  readonly id: string;
  readonly keys: string;
  /** Whether it took an earlier press of these keys, and not the traced one. */
  readonly earlier: boolean;
  /** All this and the remedy, in sentences. */
  readonly message: string;
}

/** What a previewed press loses if the focused element takes it. Ask while the event is being dispatched. */
export function lossOf(shortcuts: Shortcuts, event: KeyEventLike, { situation }: Preview): LostKey | undefined {
  const binding = bindingAtStake(keymapOf(shortcuts), situation, strokeOf(event));
  if (!binding) return undefined;
  const { path = [] } = situation.focus as Partial<PageFocus>;
  return { id: binding.command.id, keys: binding.keys, element: noteElement(path) };
}

/** What an event has lost so far. One that the registry itself has prevented has lost nothing. */
export function lossSoFar(
  shortcuts: Shortcuts,
  event: KeyEventLike,
  reported: KeyEventLike,
  preview: Preview,
): LostKey | undefined {
  const { decision } = preview;
  const fate = listeningOf(shortcuts).lostKeys.fateOf(reported);
  if (fate !== undefined) return fate && keymapOf(shortcuts).command(fate.id) ? fate : undefined;
  const { eventPhase, bubbles, cancelBubble, target } = reported as Partial<Event>;
  const isKept = decision.action === 'nothing' ? decision.reason === 'prevented' : cancelBubble;
  // Once its dispatch is over, an event no longer tells that it was stopped, nor who prevented it.
  const isTaken = eventPhase === 0 && target ? bubbles && listeningOf(shortcuts).lostKeys.hasMissed(reported) : isKept;
  return isTaken ? lossOf(shortcuts, event, preview) : undefined;
}

/** The first of some bindings that has lost a press before, and still could. */
export function earlierLoss(shortcuts: Shortcuts, bindings: readonly Binding[]): LostKey | undefined {
  return bindings
    .map((binding) => (captures(binding) ? undefined : listeningOf(shortcuts).lostKeys.lastOf(binding)))
    .find(Boolean);
}

function nameElement({ editor, kind, name }: ElementNote, locale: LocaleOption | undefined): string {
  const words = wordsIn(locale, 'traceElements', ELEMENT_REASONS);
  if (editor) return say(words, { code: 'editor', editor });
  if (!kind) return say(words, { code: 'page' });
  return say(words, name ? { code: 'named', kind, name } : { code: 'unnamed', kind });
}

export function describeTaker(shortcuts: Shortcuts, taken: LostKey, earlier: boolean): TracedTaker {
  const { id, keys } = taken;
  const keymap = keymapOf(shortcuts);
  const element = nameElement(taken.element, keymap.locale);
  const { title } = keymap.require(id).definition;
  const words = wordsIn(keymap.locale, 'traceTakers', TAKEN_REASONS);
  const message = say(words, { code: earlier ? 'earlier' : 'now', element, title });
  return { element, id, keys, earlier, message };
}
