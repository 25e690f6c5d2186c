import { ar, de, es, fr, ja, ko, type Locale, pickLocale, ptBR, ru, zhCN } from 'keywright/locales';

/** The language of Keywright's own text. The app's titles stay English. */
export function localeFor(language: string): Locale | undefined {
  return pickLocale([language], [de, fr, es, ptBR, ru, ja, ko, zhCN, ar]);
}
