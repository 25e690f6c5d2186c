import { type BrowserContext, chromium, type Page } from '@playwright/test';
import { findChromium } from '../../scripts/setup/programs.mjs';
import type { Adopter } from './adopt.ts';
import type { Display } from './display.ts';
import { waitForPageFocus } from './page-focus.ts';
import { serveFolder } from './static-server.ts';
import { timeLimit } from './wait.ts';

/** Serves a folder to Chromium on a display while `use` runs. A restart keeps the profile. */
export async function withWebApp(
  display: Display,
  { site, profile }: { site: string; profile: string },
  use: (app: Adopter) => Promise<void>,
): Promise<void> {
  const server = await serveFolder(site);
  let context: BrowserContext | undefined;
  let page: Page;

  async function restart(): Promise<void> {
    await context?.close();
    const options = { executablePath: findChromium(), headless: false, env: display.env };
    context = await chromium.launchPersistentContext(profile, options);
    context.setDefaultTimeout(timeLimit);
    page = await context.newPage();
    await page.goto(server.url);
    await waitForPageFocus(page, () => page.bringToFront());
  }

  // Keys arrive in order, so the page has dealt with the others once it has seen F24.
  async function settle(): Promise<void> {
    await page.evaluate(() => {
      delete document.body.dataset.settled;
      window.onkeyup = ({ code }) => void (code === 'F24' && document.body.setAttribute('data-settled', ''));
    });
    await display.keyboard.press('F24');
    await page.locator('body[data-settled]').waitFor({ state: 'attached' });
  }

  try {
    await restart();
    await use({
      get page() {
        return page;
      },
      settle,
      restart,
    });
  } finally {
    await context?.close();
    server.stop();
  }
}
