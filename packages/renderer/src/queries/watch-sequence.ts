import { endingsOf, grammarOf, joinCaps, judgeBinding, titleOf } from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { extensionOf } from '../registry/extension.ts';
import type { ShortcutsState } from '../registry/state.ts';
import { type Readable, readable } from './readable.ts';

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
}

const IDLE: SequenceState = { steps: [], endings: [] };

/** Follows the pending sequence and its possible endings. */
export function watchSequence(shortcuts: Shortcuts): Readable<SequenceState> {
  const { keymap, waiting, watch, report } = extensionOf(shortcuts);
  let sequence = IDLE;
  let madeFor: ShortcutsState | undefined;

  const compute = ({ pending: steps, platform, locale }: ShortcutsState): SequenceState => {
    const situation = waiting();
    if (!situation) return IDLE;
    // Two bindings of a command can be the same presses.
    const byLabel = new Map<string, SequenceEnding>();
    for (const binding of endingsOf(keymap(), situation)) {
      const caps = judgeBinding(keymap(), binding).explanation.caps.slice(steps.length);
      const label = joinCaps(caps, platform);
      byLabel.set(label, { id: binding.command.id, title: titleOf(binding), label, caps });
    }
    const { compare } = grammarOf(locale?.tag ?? 'en');
    return { steps, endings: [...byLabel.values()].sort((a, b) => compare(a.label, b.label)) };
  };

  const get = (): SequenceState => {
    const state = shortcuts.getState();
    if (madeFor !== state) sequence = compute(state);
    madeFor = state;
    return sequence;
  };
  return readable(get, (notify) => watch(['all'], notify), report);
}
