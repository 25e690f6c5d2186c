import {
  ar,
  de,
  es,
  fr,
  type Grammar,
  grammarOf,
  ja,
  ko,
  type Locale,
  type OwnLocale,
  type PluralForms,
  pickLocale,
  ptBR,
  ru,
  zhCN,
} from 'keywright/locales';
import { read } from '../../release-1/plain/read.ts';
import { ownLocale } from './own-locale.ts';

const shipped: readonly Locale[] = [ar, de, es, fr, ja, ko, ptBR, ru, zhCN];
read<Locale | undefined>(pickLocale(navigator.languages, shipped));
read<OwnLocale | undefined>(pickLocale(['nl'], [de, ownLocale]));
read<number | undefined>(pickLocale(['nl'], [{ tag: 'nl', size: 1 }])?.size);
read<string>(de.tag, de.settings.search, de.settings.found(2), de.keyCaps.ctrl);
read<'ltr' | 'rtl' | undefined>(ar.dir);
read<Locale>({ ...de, tag: 'de-CH', settings: { ...de.settings, search: 'Suchen' } });
read<OwnLocale>({ tag: 'nl' }, { tag: 'nl', settings: {} }, de);

const grammar: Grammar = grammarOf('nl');
const forms: PluralForms = { zero: '#', one: '#', two: '#', few: '#', many: '#', other: '#' };
read<string>(grammar.number(2), grammar.plural(2, forms), grammar.plural(2, { other: '#' }));
read<string>(grammar.list(['a', 'b'] as const));
read<number>(grammar.compare('a', 'b'));
