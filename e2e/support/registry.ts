import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { parse } from 'jsonc-parser';
import type { Shortcuts } from 'keywright';
import type { App } from './electron-app.ts';

declare const shortcuts: Shortcuts;

/** Waits until a test app's saved settings apply, and its layout has this status. */
export async function untilReady(app: App, layoutStatus = 'ok'): Promise<void> {
  const state = () =>
    app.page.evaluate(() => ({ ready: shortcuts.getState().ready, layoutStatus: shortcuts.getState().layoutStatus }));
  await expect.poll(state).toEqual({ ready: true, layoutStatus });
}

/** A command's label in a test app. */
export function labelOf(app: App, id: string): Promise<string> {
  return app.page.evaluate((id) => shortcuts.label(id), id);
}

/** What `keybindings.json` holds now; `undefined` if there is no file. */
export async function savedSettings(app: App): Promise<unknown> {
  return parse(await readFile(app.settingsFile, 'utf8').catch(() => ''));
}
