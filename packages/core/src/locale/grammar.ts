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

/** Each formatter is made at its first use, which takes milliseconds. */
export function grammarOf(tag: string): Grammar {
  let numbers: Intl.NumberFormat | undefined;
  let plurals: Intl.PluralRules | undefined;
  let lists: Intl.ListFormat | undefined;
  let collator: Intl.Collator | undefined;
  const number = (count: number): string => {
    numbers ??= new Intl.NumberFormat(tag);
    return numbers.format(count);
  };
  return {
    number,
    plural(count, forms) {
      plurals ??= new Intl.PluralRules(tag);
      return (forms[plurals.select(count)] ?? forms.other).replace('#', number(count));
    },
    list(items) {
      lists ??= new Intl.ListFormat(tag);
      return lists.format(items);
    },
    compare(a, b) {
      collator ??= new Intl.Collator(tag, { numeric: true });
      return collator.compare(a, b);
    },
  };
}
