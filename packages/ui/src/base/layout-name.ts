import { getOrCreate, type LocaleOption } from '../../../core/src/internal.ts';

type Named = readonly [type: 'language' | 'region', code: string];

let codes: Map<string, Named> | undefined;
const names = /* @__PURE__ */ new Map<string, string>();

/** Every language and region with a code of two letters, by its English name. */
function listCodes(): Map<string, Named> {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const found = new Map<string, Named>([
    ['US', ['region', 'US']],
    ['UK', ['region', 'GB']],
  ]);
  for (const type of ['region', 'language'] as const) {
    const english = new Intl.DisplayNames('en', { type, fallback: 'none' });
    for (const pair of pairs) {
      const code = type === 'region' ? pair.toUpperCase() : pair;
      const name = english.of(code);
      if (name) found.set(name, [type, code]);
    }
  }
  return found;
}

/** Systems name layouts in English. This translates the languages and regions in "French (Switzerland)", and keeps the rest. */
export function layoutNameIn(locale: LocaleOption | undefined, name: string): string {
  if (!locale || /^en\b/i.test(locale.tag)) return name;
  const translate = (part: string): string => {
    codes ??= listCodes();
    const [type, code] = codes.get(part) ?? [];
    return (type && code && new Intl.DisplayNames([locale.tag, 'en'], { type }).of(code)) || part;
  };
  return getOrCreate(names, `${locale.tag} ${name}`, () => name.replace(/[^\s(),](?:[^(),]*[^\s(),])?/g, translate));
}
