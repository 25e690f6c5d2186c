import { expect, test } from 'vitest';
import { pickLocale } from './pick-locale.ts';

const locales = ['de', 'pt-BR', 'zh-CN', 'fr', 'fr-CA'].map((tag) => ({ tag }));

test.each([
  [['de-AT', 'en'], 'de'],
  [['en-GB', 'de'], undefined],
  [['nl', 'de_DE.UTF-8'], 'de'],
  [['pt-PT'], 'pt-BR'],
  [['zh-Hans-SG'], 'zh-CN'],
  [['zh-TW'], undefined],
  [['fr-CA'], 'fr-CA'],
  [['C', '', 'fr-BE'], 'fr'],
])('%j picks %s', (languages, tag) => expect(pickLocale(languages, locales)?.tag).toBe(tag));
