// What the input machine hears, what it remembers, and what it asks for.

import type { ImeUse, KeyEventLike, Stroke } from '../keyboard/stroke.ts';
import type { Binding } from '../keymap/binding.ts';
import type { Contender } from '../keymap/resolve.ts';
import type { Focus, Situation } from '../keymap/situation.ts';

/** A key goes down, or repeats. */
export interface KeyDown<Handler> {
  readonly type: 'keydown';
  /** What handlers get. */
  readonly event: KeyEventLike;
  readonly stroke: Stroke;
  /** The physical key, as its keyup will report it. */
  readonly keyId: string | undefined;
  readonly isRepeat: boolean;
  /** Who has had it first: an input method, or a listener of the page that has prevented it. */
  readonly prior: ImeUse | 'page' | undefined;
  readonly situation: Situation<Handler>;
  /**
   * `early`: the page's listeners have yet to see it, and it comes again after them unless it is consumed. `late`: it
   * comes again, and its commands declined it the first time.
   */
  readonly turn?: 'early' | 'late' | undefined;
}

/** A key comes up. */
export interface KeyUp {
  readonly type: 'keyup';
  readonly reported: KeyEventLike;
  /** What handlers get. Absent if the keyup was dropped on its way; the key is up all the same. */
  readonly event: KeyEventLike | undefined;
  readonly focus: Focus;
}

/** One thing that happens. */
export type Input<Handler> =
  | KeyDown<Handler>
  | KeyUp
  /** What came of an offer. With no `taker`, its handlers have declined. */
  | { readonly type: 'answer'; readonly offer: Offer<Handler>; readonly taker: Handler | undefined }
  | { readonly type: 'timeout'; readonly areEndingsShown?: boolean }
  /**
   * `click`: a button that cannot be bound. `join`: the wheel, a drag, or a key that the page may keep to itself.
   * `text`: text is inserted, with a key or without. `focus`: it has moved into a text field. `keymap`: the settings have
   * changed. `pause`: commands are off for now. `blur`: keys will come up unheard.
   */
  | { readonly type: 'click' | 'join' | 'text' | 'focus' | 'keymap' | 'pause' | 'blur' };

/** Asks for a press to be offered to the handlers of one binding. An `answer` must follow. */
export interface Offer<Handler> {
  readonly type: 'offer';
  readonly contender: Contender<Handler>;
  readonly press: KeyDown<Handler>;
  /** Stands for the key while it is down, and comes back in a `release`. Absent if the key is up already. */
  readonly key: KeyDown<Handler> | undefined;
  /** Set if the press was consumed earlier, as a step of a sequence that has not gone on. */
  readonly isDelayed?: boolean;
  /** Who consumes the press if every contender declines. */
  readonly fallback?: Handler | undefined;
}

/** What becomes of the event. */
export interface Consume {
  readonly type: 'consume';
  /** Whether it went to a command, or is a step on the way to one. */
  readonly isTaken: boolean;
  readonly prevents: boolean;
  readonly stops: boolean;
}

/** What an adapter has to do, besides making offers and consuming events. */
export type Order<Handler> =
  /** Start the timer anew. `ending` is a binding whose label names the steps, if they are to be shown. */
  | { readonly type: 'wait'; readonly sequence: Sequence<Handler>; readonly ending: Binding | undefined }
  /** Stop the timer. */
  | { readonly type: 'stop-waiting' }
  /** The user has completed a sequence that cannot run now. */
  | {
      readonly type: 'refuse';
      readonly binding: Binding;
      readonly press: KeyDown<Handler>;
      readonly steps: readonly Stroke[];
    }
  /** End the holds of a key. `event` is absent unless it really came up. `wasAlone`: nothing joined it meanwhile. */
  | {
      readonly type: 'release';
      readonly key: KeyDown<Handler>;
      readonly event: KeyEventLike | undefined;
      readonly wasAlone: boolean;
    };

/** `again`: once the effects before it are done, which may change what a key means, hear it once more. */
export type Effect<Handler> =
  Offer<Handler> | Consume | Order<Handler> | { readonly type: 'again'; readonly press: KeyDown<Handler> };

/** A sequence that waits for its next step. */
export interface Sequence<Handler> {
  readonly steps: readonly Stroke[];
  /** The last of them. */
  readonly press: KeyDown<Handler>;
  /** Whether that was kept from the page. Otherwise it has typed, or done whatever the page does with it. */
  readonly isPrevented: boolean;
  /** Whether it can end as a command that runs. If not, it is followed only so that its last key is not typed. */
  readonly isActive: boolean;
}

/** A key that was a step or was offered to a command, until it comes up. */
export interface DownKey<Handler> {
  /** Its first keydown. */
  readonly key: KeyDown<Handler>;
  /** The repeats of a step are neither steps nor presses of their own. */
  readonly isStep: boolean;
  readonly isPrevented: boolean;
  readonly isAlone: boolean;
  /** Set if the rest of the press is only for what had focus at its start. */
  readonly owner: { readonly element: unknown } | undefined;
}

/** All that the machine remembers between two inputs. */
export interface InputState<Handler> {
  readonly sequence: Sequence<Handler> | undefined;
  readonly down: readonly DownKey<Handler>[];
}

/** What one input leads to. */
export interface Outcome<Handler> {
  readonly state: InputState<Handler>;
  readonly effects: readonly Effect<Handler>[];
}
