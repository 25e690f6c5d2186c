import { english } from '../base/english.ts';

/** The words of `<keywright-hints>`, which puts letters on each button, link and field (a control). */
export interface HintsStrings {
  /** The title and category of the command, if the element has to register it. */
  commandTitle: string;
  commandCategory: string;
  /** What a screen reader hears as labels appear and narrow. */
  shown(count: number): string;
  empty: string;
}

export const HINTS_STRINGS: HintsStrings = {
  commandTitle: 'Jump to a Control',
  commandCategory: 'Navigation',
  shown: (count) =>
    english.plural(count, {
      one: '# control labelled. Type a label, or press Escape.',
      other: '# controls labelled. Type a label, or press Escape.',
    }),
  empty: 'No controls here. Press Escape.',
};
