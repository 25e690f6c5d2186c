import {
  isAscii,
  isDigit,
  isLatinLetter,
  isRecord,
  type Keyboard,
  type Layout,
  US_KEYS,
} from '../../../../core/src/internal.ts';
import type { GlobalReason } from './global-reasons.ts';
import { x11KeyOf } from './x11-key-name.ts';

/** What an accelerator must call a typing key, so that the OS grabs that very key. */
export interface GlobalKey {
  readonly name: string;
  /** Why the OS may grab another key all the same. */
  readonly doubt?: GlobalReason;
  /** X11 still reports the key under this name, but cannot find it: a grab can be kept, and not made. */
  readonly keepOnly?: boolean;
}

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

/** The name of the typing key at `code`; `undefined` if no accelerator both grabs it and fires. */
export function globalKeyOf(code: string, { platform, layout }: Keyboard): GlobalKey | undefined {
  const us = US_KEYS.get(code)?.[0];
  if (platform === 'mac') return us ? { name: us } : undefined;
  if (layout) return platform === 'windows' ? virtualKeyOf(code, layout) : x11KeyOf(code, layout);
  return us && (platform === 'windows' || isLatinLetter(us) || isDigit(us)) ? { name: us } : undefined;
}

/** The same for the Wayland portal, which goes by character and has none of X11's limits. */
export function portalKeyOf(code: string, { layout }: Keyboard): GlobalKey | undefined {
  const typed = layout?.keys.get(code)?.levels[0] ?? '';
  const name = isAscii(typed) ? typed : US_KEYS.get(code)?.[0];
  return name ? { name } : undefined;
}

function virtualKeyOf(code: string, { dump: { map } }: Layout): GlobalKey | undefined {
  const entry = isRecord(map) ? map[code] : undefined;
  const vkey = String(isRecord(entry) && entry.vkey).replace('VK_', '');
  const name = /^[A-Z\d]$/.test(vkey) ? vkey.toLowerCase() : VIRTUAL_KEYS.get(vkey);
  return name ? { name } : undefined;
}
