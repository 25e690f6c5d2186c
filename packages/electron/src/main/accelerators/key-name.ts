import { type GlobalReason, isDigit, isLatinLetter, type Keyboard, US_KEYS } from '../../../../core/src/internal.ts';
import { knowsKey } from './layout-shape.ts';
import { windowsKeyOf } from './windows-key-name.ts';
import { x11KeyOf } from './x11-key-name.ts';

/** What an accelerator must call a key, so that the OS grabs that very key. */
export interface GlobalKey {
  readonly name: string;
  /** Why the OS may grab another key all the same. */
  readonly doubt?: GlobalReason;
  /** X11 still reports the key under this name, but cannot find it: a grab can be kept, and not made. */
  readonly keepOnly?: boolean;
}

/** The name of the typing key at `code` on Windows or X11; `undefined` if no accelerator both grabs it and fires. */
export function globalKeyOf(code: string, { platform, layout }: Keyboard): GlobalKey | undefined {
  if (knowsKey(code, layout)) return platform === 'windows' ? windowsKeyOf(code, layout) : x11KeyOf(code, layout);
  const us = US_KEYS.get(code)?.[0];
  return us && (platform === 'windows' || isLatinLetter(us) || isDigit(us)) ? { name: us } : undefined;
}
