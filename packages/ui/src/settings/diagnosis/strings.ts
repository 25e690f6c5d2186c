import type { Trace, TracedChord } from '../../../../renderer/src/internal.ts';
import { digits } from '../../base/digits.ts';

/** The words of the panel that traces a press. The trace itself is in English; its functions can reword it. */
export interface DiagnosisStrings {
  diagnosisStart: string;
  diagnosisListening: string;
  diagnosisHint: string;
  diagnosisListeningHint: string;
  diagnosisPressed: string;
  diagnosisEvent: string;
  diagnosisEventText(key: string, code: string): string;
  diagnosisTried: string;
  diagnosisUnbound: string;
  diagnosisMore(count: number): string;
  diagnosisSummary(trace: Trace): string;
  diagnosisWhy(chord: TracedChord): string;
  diagnosisOutcome(command: TracedChord['commands'][number]): string;
  /** Shown while it listens. */
  diagnosisEditorHint?: string;
  /** Says that an element took the same keys before. `takenBy.earlier` is set. */
  diagnosisTakenEarlier?(takenBy: NonNullable<Trace['takenBy']>): string;
  /** Rewords one of the trace's `exceptions`. */
  diagnosisException?(sentence: string): string;
  diagnosisCopy: string;
  diagnosisCopyHint: string;
  diagnosisCopied: string;
  diagnosisCopyRefused: string;
  diagnosisReport: string;
}

export const DIAGNOSIS_STRINGS: Required<DiagnosisStrings> = {
  diagnosisStart: 'Test a shortcut',
  diagnosisListening: 'Press the keys…',
  diagnosisHint: 'See what a press would do, and why. Nothing runs.',
  diagnosisListeningHint: 'Escape or Tab stops. If nothing shows, the system or another app took the keys.',
  diagnosisPressed: 'Pressed',
  diagnosisEvent: 'Event',
  diagnosisEventText: (key, code) => `key “${key}”, code “${code}”`,
  diagnosisTried: 'Tried',
  diagnosisUnbound: 'No command',
  diagnosisMore: (count) => `and ${digits(count)} more`,
  diagnosisSummary: ({ summary }) => summary,
  diagnosisWhy: ({ why }) => why,
  diagnosisOutcome: ({ outcome }) => outcome,
  diagnosisEditorHint: 'To test a key in an editor, click into the editor first.',
  diagnosisTakenEarlier: ({ message }) => message,
  diagnosisException: (sentence) => sentence,
  diagnosisCopy: 'Copy diagnostics',
  diagnosisCopyHint: 'Your layout, changed shortcuts and last test, for a bug report.',
  diagnosisCopied: 'Diagnostics copied.',
  diagnosisCopyRefused: 'The clipboard refused. Copy the text below instead.',
  diagnosisReport: 'Diagnostics',
};
