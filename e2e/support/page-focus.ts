import type { Page } from '@playwright/test';
import { until, within } from './wait.ts';

/** Waits until real keys would reach the page. `nudge` is called before each look. */
export async function waitForPageFocus(page: Page, nudge?: () => Promise<unknown>): Promise<void> {
  // Playwright makes every page believe that it has focus, which would also hide real blur events.
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setFocusEmulationEnabled', { enabled: true });
  await session.send('Emulation.setFocusEmulationEnabled', { enabled: false });
  await until('the page to get focus', async () => {
    await nudge?.();
    return page.evaluate(() => document.hasFocus());
  });
  // Chromium drops keys until a new page has drawn its first frame, which is late on a busy machine.
  // An isolated world has the real clock, also where a test has stopped the page's.
  const { frameTree } = await session.send('Page.getFrameTree');
  const world = await session.send('Page.createIsolatedWorld', { frameId: frameTree.frame.id });
  const drawn = session.send('Runtime.evaluate', {
    expression: 'new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))',
    contextId: world.executionContextId,
    awaitPromise: true,
  });
  await within('the page to draw', drawn);
}
