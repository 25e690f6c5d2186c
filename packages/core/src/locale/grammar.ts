/** A text for each plural category of a language. `#` stands for the number. */
export type PluralForms = { readonly other: string } & { readonly [Category in Intl.LDMLPluralRule]?: string };

/** How one language counts, lists and sorts. */
export interface Grammar {
  number(count: number): string;
  /** `plural(2, { one: '# key', other: '# keys' })` is "2 keys". Keep users' text out of the forms: it may have a `#`. */
  plural(count: number, forms: PluralForms): string;
  /** "A, B and C". */
  list(items: readonly string[]): string;
  compare(a: string, b: string): number;
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** Each formatter is made at its first use, which takes milliseconds. */
export function grammarOf(tag: string): Grammar {
  const numbers = once(() => new Intl.NumberFormat(tag));
  const plurals = once(() => new Intl.PluralRules(tag));
  const lists = once(() => new Intl.ListFormat(tag));
  const collator = once(() => new Intl.Collator(tag, { numeric: true }));
  return {
    number: (count) => numbers().format(count),
    plural: (count, forms) => (forms[plurals().select(count)] ?? forms.other).replace('#', numbers().format(count)),
    list: (items) => lists().format(items),
    compare: (a, b) => collator().compare(a, b),
  };
}
