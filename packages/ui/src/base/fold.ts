/** An input method may type letters, digits and signs in their full width. */
export function narrow(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
}

const MARKS = /[\u0300-\u036f]|[\u064b-\u065f]|\u0640/g;

/** Text without case, accents or Arabic vowel marks, for searching. */
export function fold(text: string): string {
  return (/[^ -~]/.test(text) ? narrow(text).normalize('NFD').replace(MARKS, '') : text).toLowerCase();
}
