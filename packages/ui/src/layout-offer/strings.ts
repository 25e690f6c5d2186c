import { PREFERENCE_STRINGS } from '../settings/preference/strings.ts';

/**
 * The words of `<keywright-layout-offer>`. `layout` is the layout's name, and empty if the system gave none.
 * `now` and `then` are keys, as labels or as a screen reader says them.
 */
export interface LayoutOfferStrings {
  question: string;
  /** The example, in an app whose shortcuts go by position until the user chooses. */
  exampleByPosition(layout: string, title: string, now: string, then: string): string;
  /** The same in an app whose shortcuts follow the typed key. */
  exampleByLetter(layout: string, title: string, now: string, then: string): string;
  /** Follows the example, if the change would leave some bindings with no press. */
  lost(count: number): string;
  followLetters: string;
  usePositions: string;
  saveFailed(cause: string): string;
}

export const LAYOUT_OFFER_STRINGS: LayoutOfferStrings = {
  question: 'Should shortcuts follow the letters that you type?',
  // A key by position may be a comma or a period, so no punctuation comes after it.
  exampleByPosition: (layout, title, now, then) =>
    `On ${layout || 'your layout'}, ${title} is ${now} because it keeps its US position. It would be ${then}.`,
  exampleByLetter: (layout, title, now, then) =>
    `On ${layout || 'your layout'}, ${title} is ${now} because it follows its letter. It would be ${then} in its US position.`,
  lost: PREFERENCE_STRINGS.preferenceLost,
  followLetters: 'Follow the letters',
  usePositions: 'Use US positions',
  saveFailed: (cause) => `Your answer could not be saved. ${cause}`,
};
