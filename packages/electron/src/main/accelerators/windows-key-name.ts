import { isAscii, isDigit, isLatinLetter, isRecord, type Layout, US_KEYS } from '../../../../core/src/internal.ts';
import type { GlobalKey } from './key-name.ts';
import { rearrangesUs, shiftedDigitOf } from './layout-shape.ts';

/** Windows' virtual keys for punctuation, by the US character that Electron knows them as. */
const VIRTUAL_KEYS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    OEM_1: ';',
    OEM_2: '/',
    OEM_3: '`',
    OEM_4: '[',
    OEM_5: '\\',
    OEM_6: ']',
    OEM_7: "'",
    OEM_PLUS: '=',
    OEM_COMMA: ',',
    OEM_MINUS: '-',
    OEM_PERIOD: '.',
  }),
);

/** The virtual key at `code`, such as `VK_OEM_1`. Only native-keymap reports it. */
function reportedVirtualKey(code: string, { dump: { map } }: Layout): string | undefined {
  const entry = isRecord(map) ? map[code] : undefined;
  return isRecord(entry) && typeof entry.vkey === 'string' ? entry.vkey : undefined;
}

/** On Windows an accelerator names a virtual key, which a layout may put anywhere. */
export function windowsKeyOf(code: string, layout: Layout): GlobalKey | undefined {
  const vkey = reportedVirtualKey(code, layout)?.replace('VK_', '');
  if (!vkey) return inferredKeyOf(code, layout);
  const name = /^[A-Z\d]$/.test(vkey) ? vkey.toLowerCase() : VIRTUAL_KEYS.get(vkey);
  return name ? { name } : undefined;
}

/** The virtual key that follows from what a key types. */
function inferredKeyOf(code: string, layout: Layout): GlobalKey | undefined {
  const us = US_KEYS.get(code)?.[0];
  if (!us) return undefined;
  const plain = layout.keys.get(code)?.levels[0] ?? '';
  // Where there is a dotless ı, that key has VK_I.
  if (plain === 'i' && layout.unshifted.has('ı')) return undefined;
  if (isLatinLetter(plain) || isDigit(plain)) return { name: plain };
  const digit = shiftedDigitOf(code, layout);
  if (digit) return { name: digit };
  if (isAscii(plain) && rearrangesUs(layout)) return { name: plain };
  const standsIn = !layout.latin && isLatinLetter(us);
  return standsIn || plain === us ? { name: us, doubt: { code: 'partial-layout' } } : undefined;
}
