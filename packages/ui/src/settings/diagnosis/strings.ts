import type { Trace, TracedChord } from '../../../../renderer/src/internal.ts';
import { english } from '../../base/english.ts';

/** The words of the panel that traces a press. The trace comes in the locale's words, and some of these can reword it. */
export interface DiagnosisStrings {
  diagnosisStart: string;
  diagnosisListening: string;
  diagnosisHint: string;
  diagnosisListeningHint: string;
  /** Labels the keys that were pressed. */
  diagnosisPressed: string;
  /** Labels the browser's keyboard event. */
  diagnosisEvent: string;
  /** The values of the event's `key` and `code`. */
  diagnosisEventText(key: string, code: string): string;
  /** Labels the shortcuts that the press could have meant. */
  diagnosisTried: string;
  diagnosisUnbound: string;
  diagnosisMore(count: number): string;
  /** The first line. */
  diagnosisSummary(trace: Trace): string;
  diagnosisWhy(chord: TracedChord): string;
  diagnosisOutcome(command: TracedChord['commands'][number]): string;
  /** Shown while it listens. */
  diagnosisEditorHint?: string;
  /** Says that an element took the same keys before. `takenBy.earlier` is set. */
  diagnosisTakenEarlier?(takenBy: NonNullable<Trace['takenBy']>): string;
  /** Rewords one of the trace's `exceptions`. */
  diagnosisException?(sentence: string): string;
  /** Follows a verdict that knows of nothing in the command's way. */
  diagnosisClear?: string;
  /** Opens the technical trace and the bug report. */
  diagnosisDetails?: string;
  diagnosisCopy: string;
  diagnosisCopyHint: string;
  diagnosisCopied: string;
  diagnosisCopyRefused: string;
  /** Names the text box with the report. */
  diagnosisReport: string;
}

/** The section `diagnosis` of a locale: all but the functions that pass the trace's own words through. */
export type DiagnosisWords = Omit<
  Required<DiagnosisStrings>,
  `diagnosis${'Summary' | 'Why' | 'Outcome' | 'TakenEarlier' | 'Exception'}`
>;

export const DIAGNOSIS_STRINGS: Required<DiagnosisStrings> = {
  diagnosisStart: 'Test a shortcut',
  diagnosisListening: 'Press the keys…',
  diagnosisHint: 'Find out what a key does. Nothing happens while you test it.',
  diagnosisListeningHint: 'Escape or Tab stops. If nothing shows, the system or another app took the keys.',
  diagnosisPressed: 'Pressed',
  diagnosisEvent: 'Event',
  diagnosisEventText: (key, code) => `key “${key}”, code “${code}”`,
  diagnosisTried: 'Tried',
  diagnosisUnbound: 'No command',
  diagnosisMore: (count) => `and ${english.number(count)} more`,
  diagnosisSummary: ({ verdict, summary }) => verdict?.text ?? summary,
  diagnosisWhy: ({ why }) => why,
  diagnosisOutcome: ({ outcome }) => outcome,
  diagnosisEditorHint: 'To test a key in an editor, click into the editor first.',
  diagnosisTakenEarlier: ({ message }) => message,
  diagnosisException: (sentence) => sentence,
  diagnosisClear: 'If it does nothing somewhere, the command has nothing to work on there.',
  diagnosisDetails: 'Technical details',
  diagnosisCopy: 'Copy diagnostics',
  diagnosisCopyHint: 'Your layout, changed shortcuts and last test, for a bug report.',
  diagnosisCopied: 'Diagnostics copied.',
  diagnosisCopyRefused: 'The clipboard refused. Copy the text below instead.',
  diagnosisReport: 'Diagnostics',
};
