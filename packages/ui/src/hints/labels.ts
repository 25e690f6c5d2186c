import { type Layout, lower } from '../../../core/src/internal.ts';

/** The home row, the strongest fingers first. */
const HOME_ROW = ['KeyF', 'KeyJ', 'KeyD', 'KeyK', 'KeyS', 'KeyL', 'KeyA', 'Semicolon', 'KeyG', 'KeyH'];

/** The letter of each home-row key that has one, by `event.code`. Without a layout, those of a US keyboard. */
export function homeRowLetters(layout: Layout | null): Map<string, string> {
  const lettersBy = (typed: (code: string) => string): Map<string, string> =>
    new Map(HOME_ROW.map((code) => [code, lower(typed(code))] as const).filter(([, text]) => /^\p{L}$/u.test(text)));
  const layoutLetters = lettersBy((code) => layout?.keys.get(code)?.levels[0] ?? '');
  return layoutLetters.size > 2 ? layoutLetters : lettersBy((code) => code.replace('Key', ''));
}

/** `count` labels, as short as they can be while none is the start of another. */
export function makeLabels<Key>(keys: readonly Key[], count: number): Key[][] {
  const labels = keys.map((key) => [key]);
  while (labels.length < count) {
    // Of the shortest labels, the one on the weakest finger grows.
    const index = labels.findLastIndex(({ length }) => length === labels[0]?.length);
    const [stem = []] = labels.splice(index, 1);
    labels.push(...keys.map((key) => [...stem, key]));
  }
  return labels.slice(0, count);
}
