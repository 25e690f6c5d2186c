import type { Page } from '@playwright/test';
import axe from 'axe-core';

/** What axe-core finds wrong inside `selector`, in light and in dark, as one line for each fault. */
export async function axeViolations(page: Page, selector: string): Promise<string[]> {
  // Evaluating is not subject to the page's Content-Security-Policy, as a script tag would be.
  await page.evaluate(`${axe.source};0`);
  const found: string[] = [];
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { violations } = await page.evaluate(
      (selector) => (Reflect.get(window, 'axe') as typeof axe).run(selector),
      selector,
    );
    for (const { id, nodes } of violations) {
      found.push(...nodes.map(({ target, failureSummary }) => `${colorScheme}: ${id} at ${target}: ${failureSummary}`));
    }
  }
  await page.emulateMedia({ colorScheme: null, reducedMotion: null });
  return found;
}
