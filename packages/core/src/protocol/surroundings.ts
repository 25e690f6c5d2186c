import type { Layer } from '../keymap/precedence.ts';
import type { ContextEntry } from './context.ts';

/** One of a page's handlers, as far as a diagnosis needs it. */
export interface HandlerNote {
  readonly id: string;
  readonly isEnabled: boolean;
  /** Whether focus is inside its `within`. Absent if it has none. */
  readonly isNear?: boolean;
  readonly inFields?: boolean | string;
  readonly heedsDialogs?: boolean;
}

/** Another page of the app, as it last reported itself. */
export interface OtherPage {
  /** 0 for the window of the page that asks. The others count up from the one that had focus last. */
  readonly window: number;
  readonly handlers: readonly HandlerNote[];
  readonly layers: readonly Layer[];
  readonly context: readonly ContextEntry[];
  /** Every context name that it has set so far. */
  readonly namesSet?: readonly string[];
  readonly paused: boolean;
}

/** What a registry knows of the app around its page. */
export interface Surroundings {
  /** Set while the app forwards keys from an embedded page: the chords that stay there, as `reserveChords` gives them. */
  readonly embedded?: readonly string[];
  /** Set while the registry asks for them. The nearest comes first. */
  readonly pages?: readonly OtherPage[];
}
