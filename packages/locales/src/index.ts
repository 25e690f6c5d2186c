export { type Grammar, grammarOf, type PluralForms } from '../../core/src/internal.ts';
export { de } from './de.ts';
export { es } from './es.ts';
export { fr } from './fr.ts';
export { ko } from './ko.ts';
export type { Locale, OwnLocale } from './locale.ts';
export { pickLocale } from './pick-locale.ts';
export { ptBR } from './pt-br.ts';
export { ru } from './ru.ts';
