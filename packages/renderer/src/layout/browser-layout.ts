import { type Layout, layoutFromPlainKeys, type Platform } from '../../../core/src/internal.ts';

interface KeyboardApi {
  getLayoutMap?(): Promise<Iterable<readonly [string, string]>>;
}

/**
 * Chromium gives a dead acute accent as an apostrophe. That is what it means on the key left of Backspace, and on the
 * keys near Enter if the layout has a second one.
 */
function isAcute(code: string, apostrophes: number): boolean {
  return code === 'Equal' || (apostrophes > 1 && /^(Bracket|Quote)/.test(code));
}

/** The plain level of the layout, if the browser tells it. It follows a new keymap, but no switch between several. */
export async function readBrowserLayout(platform: Platform): Promise<Layout | null> {
  try {
    const { keyboard } = (globalThis.navigator ?? {}) as { keyboard?: KeyboardApi };
    const keys = [...((await keyboard?.getLayoutMap?.()) ?? [])].sort();
    const apostrophes = keys.filter(([, text]) => text === "'").length;
    return layoutFromPlainKeys(
      platform,
      keys.map(([code, text]) => [code, text === "'" && isAcute(code, apostrophes) ? '´' : text]),
    );
  } catch {
    // A frame needs a permission for it.
    return null;
  }
}
