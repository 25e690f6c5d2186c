import type { FieldAction, Reason, Rule } from '../../../core/src/internal.ts';

/** `element` is from `ELEMENT_REASONS`. Where a verb would have to agree with it, put it after a colon. */
interface Taker {
  element: string;
}

/** A dialog or a mode. `layer` is its name in the app's code, and `title` the one that users know, if the app gives one. */
interface Layer {
  layer: string;
  title?: string;
}

/** Why a press can mean a chord: a noun phrase that stands alone, in a list or in brackets. */
export const MEANING_REASONS = {
  code: (): string => 'the physical key',
  named: (): string => 'the name of the key',
  position: (): string => 'this key on a US keyboard',
  typed: (): string => 'what the key types',
  'missing-letter': (): string => 'a Latin letter that the layout lacks, on its US key',
  'digit-row': (): string => 'the digit on this key',
  altgr: (): string => 'what the key types with AltGr or Option',
  'stand-in': (): string => 'the US symbol of a key that types no ASCII',
} satisfies Record<Rule, unknown>;

/**
 * What becomes of a command that is bound to a press: a main clause with no full stop, in which "it" is the command.
 * It stands alone beside the command's title, and also ends the summaries `won` and `lost`.
 */
export const OUTCOME_REASONS = {
  runs: (): string => 'it runs',
  'outside-fields': (): string => 'it works only outside text fields',
  waits: (): string => 'it waits for its next key',
  outranked: ({ title }: { title: string }): string => `"${title}" goes first`,
  undecided: (): string => 'it depends on what comes next',
  taken: ({ element }: Taker): string => `${element} took the key`,
  'no-repeat': (): string => 'it does not repeat while the key is held',
  menu: (): string => 'that is for the native menu to run',
  'layer-blocked': ({ title }: Layer): string =>
    `it does not work while ${title ? `"${title}"` : 'another part of the app'} is open`,
  'layer-closed': ({ title }: Layer): string =>
    title ? `it works only in "${title}", which is not open` : 'it works only in a part of the app that is not open',
  /** `when` is a phrase ("in the editor") or a clause ("the sidebar is hidden"). A colon before it suits both. */
  condition: ({ when }: { when: string }): string => `it works only when ${when}`,
  'no-handler': (): string => 'nothing handles it right now',
  disabled: (): string => 'it is disabled',
  'focus-elsewhere': (): string => 'focus is outside the part of the page that handles it',
  'text-field': (): string => 'the key stays in the text field',
  /** `action` is a code. Write a clause for each. */
  'field-action': ({ action }: { action: FieldAction }): string =>
    `the text field keeps the key to ${action.replace('-', ' ')}`,
  popover: (): string => 'an open popover closes first',
  control: (): string => 'the focused control uses the key',
  embedded: (): string => 'the embedded page keeps the key',
  dialog: (): string => 'a modal dialog is open, and keeps the key',
};

/** The command that a press is chiefly about. */
interface Chief {
  title: string;
  /** Its binding, as it is stored. */
  keys: string;
  /** From `MEANING_REASONS`. */
  why: string;
  /** From `OUTCOME_REASONS`. It need not be joined with "and" or "but": a colon or a sentence of its own will do. */
  outcome: string;
}

/** The result of a press and its cause. */
export const SUMMARY_REASONS = {
  dropped: (): string => 'The app ignores this event.',
  'not-keydown': (): string => 'Only a keydown starts a command.',
  'no-key': (): string => 'The event has neither a key nor a code.',
  'input-method': (): string => 'The press belongs to an input method.',
  prevented: (): string => 'Something else has already handled the press.',
  'not-ready': (): string => 'The saved shortcuts have not loaded yet.',
  paused: (): string => 'Shortcuts are paused.',
  cancels: (): string => 'The press ends the sequence that was waiting, and does nothing else.',
  modifier: (): string => 'A modifier waits for another key.',
  unbound: (): string => 'No command is bound to this press.',
  won: ({ title, keys, why, outcome }: Chief): string => `"${title}" has ${keys} (${why}), and ${outcome}.`,
  lost: ({ title, keys, why, outcome }: Chief): string => `"${title}" has ${keys} (${why}), but ${outcome}.`,

  // The verdict, for a person who does not program. It stands beside the keys that were pressed.
  'no-shortcut': (): string => 'This is not a shortcut in this app.',
  begins: (): string => 'A longer shortcut starts this way. Press its next key.',
  belongs: ({ title }: { title: string }): string => `This is the shortcut for "${title}".`,
  'begins-one': ({ title }: { title: string }): string => `The shortcut for "${title}" starts this way.`,
  // Each of these follows one of the last two, and "it" is the shortcut.
  'only-when': ({ when }: { when: string }): string => `It does not work right now, only when ${when}.`,
  unavailable: (): string => 'That command is not available here right now.',
  'only-elsewhere': (): string => 'It does not work here, only in the part of the app that it belongs to.',
  blocked: (): string => 'It does not work until you leave the open dialog or mode.',
  'no-fields': (): string => 'It does not work while you are in a text field.',
  'few-fields': (): string => 'It does not work in most text fields.',
  kept: (): string => 'It does not work here, because this part of the app uses the key itself.',
  'kept-earlier': (): string => 'It did not work earlier, because the part of the app that you were in took the key.',
  declined: (): string => 'The last time you used it, the command had nothing to do.',
};

/**
 * How an element that took a key is named: a noun phrase, in the form of a subject. `editor` is a product's name.
 * `kind` is an ARIA role or an HTML tag, such as `textbox`: quote it as code, after a word for "element".
 */
export const ELEMENT_REASONS = {
  editor: ({ editor }: { editor: string }): string => `the ${editor} editor`,
  named: ({ kind, name }: { kind: string; name: string }): string => `the ${kind} "${name}"`,
  unnamed: ({ kind }: { kind: string }): string => `the focused ${kind}`,
  page: (): string => 'a listener of the page',
};

/** Who took a key from a command, and the remedy. `capture: true` is code. */
export const TAKEN_REASONS = {
  now: ({ element, title }: Taker & { title: string }): string =>
    `"${title}" does not run, because ${element} took the key. The app can put the command first with capture: true.`,
  earlier: ({ element, title }: Taker & { title: string }): string =>
    `Earlier, ${element} took this key, and "${title}" did not run. The app can put the command first with capture: true.`,
};

export type OutcomeReason = Reason<typeof OUTCOME_REASONS>;
export type SummaryReason = Reason<typeof SUMMARY_REASONS>;
