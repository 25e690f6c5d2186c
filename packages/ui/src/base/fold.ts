/** Text without case or accents, for searching. */
export function fold(text: string): string {
  return (/[^ -~]/.test(text) ? text.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : text).toLowerCase();
}
