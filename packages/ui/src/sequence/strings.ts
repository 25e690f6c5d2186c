import { english } from '../base/english.ts';

/** The words of `<keywright-sequence>`. */
export interface SequenceStrings {
  /** Takes the steps pressed so far, such as "Ctrl+K". Below it are the keys that can follow. */
  heading(steps: string): string;
  /** Ends a list that is cut short. */
  more(count: number): string;
}

export const SEQUENCE_STRINGS: SequenceStrings = {
  heading: (steps) => `${steps}, then`,
  more: (count) => `and ${english.number(count)} more`,
};
