import { isRecord, type Layout, type Platform, US_KEYS } from '../../../../core/src/internal.ts';

/** The physical form of a keyboard. */
export type Shape = 'ansi' | 'iso' | 'jis';

/** A key's place in its row, in quarters of a letter key. */
export interface Slot {
  readonly code: string;
  readonly x: number;
  readonly width: number;
}

/** The likeliest shape. Only macOS reports the hardware, so elsewhere it is the one that the layout needs. */
export function inferShape(layout: Layout | null): Shape {
  if (!layout) return 'ansi';
  const { platform, iso, info } = layout.dump;
  const plain = (code: string): string => layout.keys.get(code)?.levels[0] ?? '';
  const { model, lang, name } = isRecord(info) ? info : ({} as Record<string, unknown>);
  // A Mac's maps fill in the keys of every shape.
  if (platform === 'mac') return iso ? 'iso' : lang === 'ja' ? 'jis' : 'ansi';
  if (model === 'jp106' || name === '00000411' || (plain('IntlRo') && plain('IntlYen'))) return 'jis';
  if (model === 'pc101' || model === 'pc104') return 'ansi';
  // X11 and Windows list the extra ISO key even for US, where it only repeats a character of another key.
  const extra = plain('IntlBackslash');
  const isRepeat = [...US_KEYS.keys()].some((code) => layout.keys.get(code)?.levels.slice(0, 2).includes(extra));
  return layout.latin && extra && !isRepeat ? 'iso' : 'ansi';
}

const letters = (row: string): string => [...row].map((letter) => `Key${letter}`).join(' ');
const DIGITS = `Backquote ${[...'1234567890'].map((digit) => `Digit${digit}`).join(' ')} Minus Equal`;
const FUNCTIONS = `Escape ${Array.from({ length: 12 }, (_, index) => `F${index + 1}`).join(' ')}`;
const TOP = `Tab:6 ${letters('QWERTYUIOP')} BracketLeft BracketRight`;
const HOME = `CapsLock:7 ${letters('ASDFGHJKL')} Semicolon Quote`;
const BOTTOM = `${letters('ZXCVBNM')} Comma Period Slash`;

/** The rows of a compact keyboard. An empty code is the room that a tall Enter takes from the row below it. */
export function rowsOf(shape: Shape, platform: Platform, layout: Layout | null): Slot[][] {
  const isMac = platform === 'mac';
  // Brazilian keyboards are ISO with one more key.
  const hasRo = shape === 'jis' || (shape === 'iso' && !isMac && layout?.keys.get('IntlRo')?.levels[0]);
  const rows = [
    isMac ? `${FUNCTIONS} F13 F14 Delete` : `${FUNCTIONS} PrintScreen Insert Delete`,
    `${DIGITS} ${shape === 'jis' ? 'IntlYen Backspace' : 'Backspace:8'} Home`,
    `${TOP} ${shape === 'ansi' ? 'Backslash:6' : 'Enter:6'} PageUp`,
    `${HOME} ${shape === 'ansi' ? 'Enter:9' : 'Backslash :5'} PageDown`,
    `${shape === 'iso' ? 'ShiftLeft:5 IntlBackslash' : 'ShiftLeft:9'} ${BOTTOM} ${hasRo ? 'IntlRo ShiftRight:3' : 'ShiftRight:7'} ArrowUp End`,
    `${isMac ? 'ControlLeft:5 AltLeft:5 MetaLeft:6 Space:25 MetaRight:6 AltRight:5' : 'ControlLeft:5 MetaLeft:5 AltLeft:5 Space:26 AltRight:6 ControlRight:5'} ArrowLeft ArrowDown ArrowRight`,
  ];
  // Newer Chromium reports these two keys of a Mac's ISO keyboard as macOS does, each in the other's place.
  const isSwapped = shape === 'iso' && layout?.dump.swapsIsoKeys === false;
  const swaps = new Map(isSwapped ? Object.entries({ Backquote: 'IntlBackslash', IntlBackslash: 'Backquote' }) : []);
  return rows.map((row) => {
    let end = 0;
    return row.split(' ').map((entry) => {
      const [code = '', quarters = 4] = entry.split(':');
      const slot = { code: swaps.get(code) ?? code, x: end, width: Number(quarters) };
      end += slot.width;
      return slot;
    });
  });
}

/** The key that an arrow, Home or End leads to; `undefined` for any other key. At an edge it is the same key. */
export function neighbourOf(rows: readonly (readonly Slot[])[], code: string, direction: string): string | undefined {
  const keys = rows.map((row) => row.filter((slot) => slot.code));
  const y = keys.findIndex((row) => row.some((slot) => slot.code === code));
  const row = keys[y] ?? [];
  const index = row.findIndex((slot) => slot.code === code);
  const from = row[index];
  if (!from) return undefined;
  const middle = from.x + from.width / 2;
  const distance = ({ x, width }: Slot): number => Math.max(x - middle, middle - x - width + 0.5, 0);
  const nearest = (other: readonly Slot[] = []): Slot | undefined =>
    other.toSorted((a, b) => distance(a) - distance(b))[0];
  const targets = new Map([
    ['ArrowLeft', row[index - 1]],
    ['ArrowRight', row[index + 1]],
    ['ArrowUp', nearest(keys[y - 1])],
    ['ArrowDown', nearest(keys[y + 1])],
    ['Home', row[0]],
    ['End', row.at(-1)],
  ]);
  return targets.has(direction) ? (targets.get(direction) ?? from).code : undefined;
}
