/** A way to say each reason of some kind, by its code. */
export type Wording = Readonly<Record<string, (values: never) => string>>;

/** A reason as data: one of the codes of a wording, with the values that it needs. */
export type Reason<Words extends Wording> = {
  [Code in keyof Words]: { readonly code: Code } & (Parameters<Words[Code]> extends [infer Values] ? Values : unknown);
}[keyof Words];

/** Puts a reason into words. */
export function say<Words extends Wording>(words: Words, reason: Reason<Words>): string {
  return (words[reason.code] as (values: unknown) => string)(reason);
}
