import {
  type Binding,
  type FirstPress,
  type Keymap,
  ownerOf,
  type ReadyHandler,
  say,
  titleOf,
  wordsIn,
} from '../../../core/src/internal.ts';
import type { RegisteredHandler } from '../handlers/handlers.ts';
import { type OutcomeReason, SUMMARY_REASONS, type SummaryReason } from './trace-reasons.ts';

/** What a press comes to, for a person who does not program. */
export interface TracedVerdict {
  /** One or two sentences: whose shortcut it is, and where it does not work. */
  readonly text: string;
  /** Whether nothing is known to be in the command's way, here or in a text field. */
  readonly isClear: boolean;
}

/** What became of one of the bindings that a press reaches. */
export interface Attempt {
  readonly binding: Binding;
  readonly outcome: OutcomeReason;
  /** Whether the press is its last step. */
  readonly isComplete: boolean;
  /** Whether a text field would keep the press, though it is free here. */
  readonly isKept: boolean;
  /** Its handlers that may take the press. */
  readonly handlers: readonly RegisteredHandler[];
}

/** Whether a text field that the app has not named keeps a press from all these handlers. */
export function isKeptInFields(binding: Binding, handlers: readonly ReadyHandler[], press: FirstPress): boolean {
  return handlers.every((handler) => ownerOf(binding, handler, press, { field: [] }));
}

/** The command's limit. No one can tell whether a handler will decline without running it, so none promises a run. */
function limitOf({ binding, outcome, isKept, handlers }: Attempt): SummaryReason | undefined {
  const namesField = [binding.command.definition, ...handlers].some(({ inFields }) => typeof inFields === 'string');
  const fields: SummaryReason = { code: namesField ? 'few-fields' : 'no-fields' };
  switch (outcome.code) {
    case 'condition':
      return { code: 'only-when', when: outcome.when };
    case 'no-handler':
    case 'disabled':
      return { code: 'unavailable' };
    case 'focus-elsewhere':
    case 'layer-closed':
      return { code: 'only-elsewhere' };
    case 'layer-blocked':
    case 'dialog':
      return { code: 'blocked' };
    case 'text-field':
    case 'field-action':
      return fields;
    case 'taken':
    case 'popover':
    case 'control':
    case 'embedded':
      return { code: 'kept' };
    default:
      if (isKept) return fields;
      return handlers.length && handlers.every(({ tookPress }) => !tookPress) ? { code: 'declined' } : undefined;
  }
}

/** The verdict on a press. `chief` is the binding that it is mainly about, if there is one. */
export function verdictOn(
  keymap: Keymap,
  chief: Attempt | undefined,
  { goesOn, wasTaken }: { goesOn: boolean; wasTaken: boolean },
): TracedVerdict {
  const words = wordsIn(keymap.locale, 'traceSummaries', SUMMARY_REASONS);
  if (!chief) return { text: words['no-shortcut'](), isClear: false };
  if (goesOn && !chief.isComplete) return { text: words.begins(), isClear: chief.outcome.code === 'waits' };
  const limit = limitOf(chief) ?? (wasTaken ? { code: 'kept-earlier' } : undefined);
  const reasons: (SummaryReason | undefined)[] = [
    { code: chief.isComplete ? 'belongs' : 'begins-one', title: titleOf(chief.binding) },
    limit,
    goesOn ? { code: 'begins' } : undefined,
  ];
  return { text: reasons.flatMap((reason) => (reason ? say(words, reason) : [])).join(' '), isClear: !limit };
}
