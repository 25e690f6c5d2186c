import {
  admit,
  type Binding,
  derive,
  endingsOf,
  grammarOf,
  joinCaps,
  judgeBinding,
  type Readable,
  say,
  titleOf,
  wordsIn,
} from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { declarationsOf, lifecycleOf, listeningOf } from '../registry/parts.ts';
import type { ShortcutsState } from '../state/state.ts';
import { describeObstacle } from './obstacle.ts';
import { OUTCOME_REASONS } from './trace-reasons.ts';

/** One way to finish a pending sequence. */
export interface SequenceEnding {
  readonly id: string;
  readonly title: string;
  /** What is left to press, as display text and as key caps. */
  readonly label: string;
  readonly caps: readonly (readonly string[])[];
}

/** A sequence under way. Both lists are empty when there is none. */
export interface SequenceState {
  /** Labels of the steps pressed so far. */
  readonly steps: readonly string[];
  /** Only those that would run something now. */
  readonly endings: readonly SequenceEnding[];
  /** For a few seconds after the user has completed a sequence that cannot run now: all its keys, and why not. */
  readonly refused?: SequenceEnding & { readonly reason: string };
}

const IDLE: SequenceState = { steps: [], endings: [] };

/** Follows the pending sequence and its possible endings. */
export function watchSequence(shortcuts: Shortcuts): Readable<SequenceState> {
  const { keymap } = declarationsOf(shortcuts);
  const { watch, report } = lifecycleOf(shortcuts);
  let sequence = IDLE;
  let madeFor: ShortcutsState | undefined;

  const endingOf = (binding: Binding, from: number): SequenceEnding => {
    const caps = judgeBinding(keymap(), binding).explanation.caps.slice(from);
    return { id: binding.command.id, title: titleOf(binding), label: joinCaps(caps, keymap().platform), caps };
  };

  const refusal = (): SequenceState => {
    const refused = listeningOf(shortcuts).sequence.refused();
    if (!refused) return IDLE;
    const { binding, press, steps } = refused;
    const { firstPress } = keymap().match(steps);
    const obstacle = admit(binding, press.situation, firstPress);
    if (typeof obstacle !== 'string') return IDLE;
    const why = describeObstacle(shortcuts, obstacle, binding, press.situation, firstPress.fieldUse);
    const reason = say(wordsIn(keymap().locale, 'traceOutcomes', OUTCOME_REASONS), why);
    return { ...IDLE, refused: { ...endingOf(binding, 0), reason } };
  };

  const compute = ({ pending: steps, locale }: ShortcutsState): SequenceState => {
    const waiting = listeningOf(shortcuts).sequence.waiting();
    if (!waiting || !steps.length) return refusal();
    const endings = endingsOf(keymap(), waiting.press.situation, waiting.steps).map((it) => endingOf(it, steps.length));
    // Two bindings of a command can be the same presses.
    const byLabel = new Map(endings.map((ending) => [ending.label, ending]));
    const { compare } = grammarOf(locale?.tag ?? 'en');
    return { steps, endings: [...byLabel.values()].sort((a, b) => compare(a.label, b.label)) };
  };

  const get = (): SequenceState => {
    const state = shortcuts.getState();
    if (madeFor !== state) sequence = compute(state);
    madeFor = state;
    return sequence;
  };
  return derive(get, report, (notify) => watch(['all'], notify));
}
