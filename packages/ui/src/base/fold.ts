/** An input method may type letters, digits and signs in their full width. */
export function narrow(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
}

const NOT_ASCII = /[^ -~]/;
/** An accent that stands alone, such as ´, is a key. Decomposed, it would be a space with a mark. */
const DECOMPOSED = /\P{Sk}+/gu;
/** Accents, Arabic vowel marks, the stroke that stretches an Arabic word, and what is not drawn. */
const MARKS = /[\u0300-\u036f]|[\u064b-\u065f]|\u0640|\p{Cf}/gu;

/** What users type for the signs and letters that are not decomposed. */
const TYPED_FOR: Readonly<Record<string, string>> = {
  "'": '‘’‚‛‹›ʼ´',
  '"': '“”„‟«»¨',
  '-': '‐‒–—−',
  '/': '⁄∕',
  ...{ d: 'đð', D: 'ĐÐ', h: 'ħ', H: 'Ħ', i: 'ı', l: 'ł', L: 'Ł', o: 'ø', O: 'Ø', t: 'ŧ', T: 'Ŧ' },
  ...{ ss: 'ß', SS: 'ẞ', ae: 'æ', Ae: 'Æ', oe: 'œ', Oe: 'Œ', th: 'þ', Th: 'Þ' },
  // Which small sigma a capital becomes depends on its place in the word.
  σ: 'ςΣ',
};
const TYPED: ReadonlyMap<string, string> = new Map(
  Object.entries(TYPED_FOR).flatMap(([typed, signs]) => Array.from(signs, (sign) => [sign, typed] as const)),
);
const HAS_TYPED = new RegExp(`[${[...TYPED.keys()].join('')}]`, 'g');

/** Text without marks, and with one form for each letter and sign. It keeps its case. */
export function simplify(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return narrow(text)
    .replace(DECOMPOSED, (run) => run.normalize('NFKD'))
    .replace(MARKS, '')
    .replace(HAS_TYPED, (sign) => TYPED.get(sign) ?? sign);
}

/** For each place in `simplify(text)`, the place in `text` that it comes from. */
export function originsOf(text: string): number[] {
  return [...text.matchAll(/./gsu)].flatMap(({ 0: sign, index }) => new Array(simplify(sign).length).fill(index));
}

/** Text in the form that every search compares: simplified, and without case. */
export function fold(text: string): string {
  return simplify(text).toLowerCase();
}
