/** The values of a reason that are keys, code or the app's text. The rest are codes, numbers and other sentences. */
const SHOWN = /^(label|from|character|keys|title|name|id|when|word|text|meant|layer|layout|preset)$/;

/** Among right-to-left words, "Ctrl+," would otherwise show as ",+Ctrl". Empty text stays empty, since strings test for it. */
export function isolate(value: unknown): unknown {
  return typeof value === 'string' && value ? `\u2068${value}\u2069` : value;
}

/** The same for the values of a reason. Any other argument stays as it is. */
export function isolateValues<Values>(values: Values): Values {
  if (values?.constructor !== Object) return values;
  return Object.fromEntries(
    Object.entries(values as object).map(([name, value]) => [name, SHOWN.test(name) ? isolate(value) : value]),
  ) as Values;
}

/** Makes text with any right-to-left word run that way, though it starts with a Latin one, as "Ctrl" does in Arabic caps. */
export function inOwnDirection(text: string): string {
  return /[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(text) ? `\u2067${text}\u2069` : text;
}
