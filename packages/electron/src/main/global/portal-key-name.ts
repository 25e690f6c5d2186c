import { isAscii, type Layout, type Press, US_KEYS } from '../../../../core/src/internal.ts';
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
 * Whether the portal can tell this shortcut from others. Electron files it under the text that Chromium has for an
 * extension's shortcut, and all keys without such a text share one entry (electron/electron#52223). The desktop
 * remembers an entry's key, so even a single one would stay on its old key after a rebind.
 */
export function hasPortalId(name: string, { ctrl, alt, shift, meta }: Press): boolean {
  if (name.startsWith('Media')) return !(ctrl || alt || shift || meta);
  return /^([a-z\d,.]|Arrow.+|Page.+|Home|End|Insert|Delete|Space|Tab)$/.test(name);
}
