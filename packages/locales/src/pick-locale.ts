/** A tag's language and script, so that `pt-PT` finds `pt-BR`, and `zh-TW` does not find `zh-CN`. */
function writtenFormOf(tag: string): string | undefined {
  try {
    // Systems also write `de_DE.UTF-8`.
    const { language, script } = new Intl.Locale(tag.replace(/[.@].*/, '').replaceAll('_', '-')).maximize();
    return `${language}-${script}`;
  } catch {
    return undefined;
  }
}

/**
 * The first of `locales` that the user reads, given their languages in order, such as `navigator.languages`.
 * `undefined` stands for English: there is none, or the user prefers English.
 */
export function pickLocale<Choice extends { readonly tag: string }>(
  languages: readonly string[],
  locales: readonly Choice[],
): Choice | undefined {
  for (const language of languages) {
    const form = writtenFormOf(language);
    const readable = form ? locales.filter(({ tag }) => writtenFormOf(tag) === form) : [];
    const found = readable.find(({ tag }) => tag.toLowerCase() === language.toLowerCase()) ?? readable[0];
    if (found || form === 'en-Latn') return found;
  }
  return undefined;
}
