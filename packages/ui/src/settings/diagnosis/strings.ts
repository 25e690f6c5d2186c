import type { Trace, TracedChord } from '../../../../renderer/src/internal.ts';
import { digits } from '../../base/digits.ts';

/** The words of the panel that traces a press. The trace itself is in English; three functions can reword it. */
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
  diagnosisCopy: string;
  diagnosisCopyHint: string;
  diagnosisCopied: string;
  diagnosisCopyRefused: string;
  diagnosisReport: string;
}

export const DIAGNOSIS_STRINGS: DiagnosisStrings = {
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
  diagnosisCopy: 'Copy diagnostics',
  diagnosisCopyHint: 'Your layout, changed shortcuts and last test, for a bug report.',
  diagnosisCopied: 'Diagnostics copied.',
  diagnosisCopyRefused: 'The clipboard refused. Copy the text below instead.',
  diagnosisReport: 'Diagnostics',
};
