import { isDigit, type Layout, US_KEYS } from '../../../../core/src/internal.ts';

/** The digit of a key in the digit row that gives it only with Shift, as on AZERTY. */
export function shiftedDigitOf(code: string, { keys }: Layout): string | undefined {
  const digit = US_KEYS.get(code)?.[0] ?? '';
  const [plain = '', shifted] = keys.get(code)?.levels ?? [];
  if (!isDigit(digit) || isDigit(plain)) return undefined;
  if (shifted !== undefined) return shifted === digit ? digit : undefined;
  // Layouts that reorder the digits, as Programmer Dvorak does, rearrange the letters too.
  const hasPlainDigit = [...keys.values()].some(({ levels }) => isDigit(levels[0] ?? ''));
  return !hasPlainDigit && keys.get('KeyE')?.levels[0] === 'e' ? digit : undefined;
}

/** Whether the layout has just the US keys, in any order, as far as its levels are known. */
export function rearrangesUs({ keys }: Layout): boolean {
  const shiftedBy = new Map([...US_KEYS.keys()].map((code) => [keys.get(code)?.levels[0], keys.get(code)?.levels[1]]));
  return [...US_KEYS.values()].every(
    ([plain, shifted]) => shiftedBy.has(plain) && (shiftedBy.get(plain) ?? shifted) === shifted,
  );
}

/** Whether it is known what the key types. A layout that was learned from presses has gaps. */
export function knowsKey(code: string, layout: Layout | null): layout is Layout {
  return layout?.keys.get(code)?.levels[0] !== undefined;
}
