import type {
  BINDING_REASONS,
  KEPT_REASONS,
  KEY_PHRASES,
  KeyCapWords,
  SPOKEN_SIGNS,
  SpokenKeyWords,
} from '../../core/src/internal.ts';

/** All that users see or hear, by section. Each has the type of its English table, which says what a string is for. */
export type Sections = {
  readonly keyCaps: KeyCapWords;
  readonly spokenKeys: SpokenKeyWords;
  readonly spokenSigns: typeof SPOKEN_SIGNS;
  readonly keyPhrases: typeof KEY_PHRASES;
  readonly bindings: typeof BINDING_REASONS;
  readonly keptKeys: typeof KEPT_REASONS;
};

type Language = {
  /** A BCP 47 tag, such as `de` or `pt-BR`. */
  readonly tag: string;
  /** Default: `ltr`. */
  readonly dir?: 'ltr' | 'rtl';
};

/** A whole language. */
export type Locale = Language & Sections;

/** An app's own language. What it leaves out is English. */
export type OwnLocale = Language & { readonly [Name in keyof Sections]?: Partial<Sections[Name]> };
