export { type Grammar, grammarOf, type PluralForms } from '../../core/src/internal.ts';
export { de } from './de.ts';
export type { Locale, OwnLocale } from './locale.ts';
export { pickLocale } from './pick-locale.ts';
export { ru } from './ru.ts';
