import { isAscii, type Layout, US_KEYS } from '../../../../core/src/internal.ts';
import type { GlobalKey } from './key-name.ts';
import { knowsKey, shiftedDigitOf } from './layout-shape.ts';

/** The name of a typing key for the Wayland portal, which goes by character and has none of X11's limits. */
export function portalKeyOf(code: string, layout: Layout | null): GlobalKey | undefined {
  const us = US_KEYS.get(code)?.[0];
  if (!knowsKey(code, layout)) return us ? { name: us } : undefined;
  const plain = layout.keys.get(code)?.levels[0] ?? '';
  const name = shiftedDigitOf(code, layout) ?? (layout.latin || isAscii(plain) ? plain : us);
  return name ? { name } : undefined;
}

/**
 * Whether Electron can ask the portal for this key. It files a shortcut under the text that Chromium has for an
 * extension's shortcut, and all keys without such a text share one entry (electron/electron#52223). The desktop
 * remembers an entry's key, so even a single one would stay on its old key after a rebind. Media keys have a text,
 * but are sent with no key for the desktop to bind.
 */
export function suitsPortal(name: string): boolean {
  return /^([a-z\d,.]|Arrow.+|Page.+|Home|End|Insert|Delete|Space|Tab)$/.test(name);
}
