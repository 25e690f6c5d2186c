import type { Page } from '@playwright/test';

/** Loads a browser page again as Linux, so that a test which names Ctrl or Alt also passes on macOS. */
export async function withCtrlAsMod(page: Page): Promise<void> {
  await page.addInitScript(() => Object.defineProperty(navigator, 'platform', { value: 'Linux x86_64' }));
  await page.reload();
}
