import type {
  BINDING_REASONS,
  BRIDGE_REASONS,
  CONDITION_WORDS,
  FILE_REASONS,
  GLOBAL_REASONS,
  JSON_REASONS,
  KEPT_REASONS,
  KEY_PHRASES,
  KeyCapWords,
  SETTINGS_REASONS,
  SPOKEN_SIGNS,
  SpokenKeyWords,
  STORAGE_REASONS,
  SYNTAX_REASONS,
} from '../../core/src/internal.ts';
import type {
  ELEMENT_REASONS,
  MEANING_REASONS,
  OUTCOME_REASONS,
  SUMMARY_REASONS,
  TAKEN_REASONS,
} from '../../renderer/src/internal.ts';
import type { UiSections } from '../../ui/src/internal.ts';

/** All that users see or hear, by section. Each has the type of its English table, which says what a string is for. */
export type Sections = UiSections & {
  readonly keyCaps: KeyCapWords;
  readonly spokenKeys: SpokenKeyWords;
  readonly spokenSigns: typeof SPOKEN_SIGNS;
  readonly keyPhrases: typeof KEY_PHRASES;
  readonly bindings: typeof BINDING_REASONS;
  readonly keptKeys: typeof KEPT_REASONS;
  readonly conditions: typeof CONDITION_WORDS;
  readonly globals: typeof GLOBAL_REASONS;
  readonly syntax: typeof SYNTAX_REASONS;
  readonly json: typeof JSON_REASONS;
  readonly file: typeof FILE_REASONS;
  readonly storage: typeof STORAGE_REASONS;
  readonly bridge: typeof BRIDGE_REASONS;
  readonly traceMeanings: typeof MEANING_REASONS;
  readonly traceOutcomes: typeof OUTCOME_REASONS;
  readonly traceSummaries: typeof SUMMARY_REASONS;
  readonly traceElements: typeof ELEMENT_REASONS;
  readonly traceTakers: typeof TAKEN_REASONS;
  readonly entries: typeof SETTINGS_REASONS;
};

type Language = {
  /** A BCP 47 tag, such as `de` or `pt-BR`. */
  readonly tag: string;
  /** Default: `ltr`. */
  readonly dir?: 'ltr' | 'rtl';
};

/** A language that comes with the package. It has every sentence. */
export type Translation = Language & Sections;

/** By section, the sentences that a `Locale` may lack. List each new one, so that apps' own locales still compile. */
interface OptionalSentences {
  settings: 'moreActions' | 'resetAllQuestion' | 'resetAllCancel' | 'closeMessage' | 'closeSection' | 'problemsHeading';
  preference: 'preferenceDetails';
  conditions: 'quoted' | 'holds' | 'fails' | 'system' | 'noMatch' | 'notIn';
  globals: 'no-portal' | 'portal-unheard' | 'portal-late' | 'portal-former';
  keptKeys:
    | 'field-move'
    | 'field-delete'
    | 'embedded'
    | 'embedded-pointer'
    | 'embedded-first'
    | 'other-window'
    | 'never-active';
  transfer: 'transferNoteNever' | 'transferNeverActive' | 'transferNever' | 'transferTooManyEntries';
  traceOutcomes: 'embedded' | 'popover' | 'outside-fields';
  traceSummaries:
    | 'cancels'
    | 'no-shortcut'
    | 'begins'
    | 'belongs'
    | 'begins-one'
    | 'only-when'
    | 'unavailable'
    | 'only-elsewhere'
    | 'blocked'
    | 'no-fields'
    | 'few-fields'
    | 'kept'
    | 'kept-earlier'
    | 'declined';
  diagnosis: 'diagnosisClear' | 'diagnosisDetails';
  recorder: 'recordingKeysHint' | 'recordingMore' | 'recordingAddStep' | 'recordingRemove' | 'recordingRemoved';
  bindingOptions: 'optionsWrite';
  keyboard: 'keyboardSystem' | 'keyboardSystemUse' | 'keyboardEditingUse' | 'keyboardAssign' | 'keyboardFindCommand';
  sequence: 'refused';
  file: 'repeated-removed';
  entries: 'entry-costly' | 'removed' | 'edit-no-removed-list';
  bridge: 'no-preload';
}

/** A whole language. */
export type Locale = Language & {
  readonly [Name in keyof Sections]: Name extends keyof OptionalSentences
    ? Omit<Sections[Name], OptionalSentences[Name]> & Partial<Sections[Name]>
    : Sections[Name];
};

/** An app's own language. What it leaves out is English. */
export type OwnLocale = Language & { readonly [Name in keyof Sections]?: Partial<Sections[Name]> };
