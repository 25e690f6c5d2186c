import { english } from '../base/english.ts';

/** The words of `<keywright-sequence>`. */
export interface SequenceStrings {
  /** Takes the steps pressed so far, such as "Ctrl+K". Below it are the keys that can follow. */
  heading(steps: string): string;
  /** Ends a list that is cut short. */
  more(count: number): string;
  /** Stands above a sequence that the user has completed. `reason` is a clause in which "it" is its command. */
  refused?(reason: string): string;
}

export const SEQUENCE_STRINGS: Required<SequenceStrings> = {
  heading: (steps) => `${steps}, then`,
  more: (count) => `and ${english.number(count)} more`,
  refused: (reason) => `This command did not run: ${reason}.`,
};
