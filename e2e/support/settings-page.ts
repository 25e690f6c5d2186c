import { expect, type Locator, type Page } from '@playwright/test';
import type { Keyboard } from './keyboard.ts';

type Action = 'Change' | 'Remove' | 'Reset' | 'Add';

/** Settings › Keyboard, as a user works it. Commands are named by title. */
export interface SettingsPage {
  element: Locator;
  /** The switch for matching by typed key. */
  preference: Locator;
  /** The recorder, which also asks about conflicts. */
  dialog: Locator;
  /** The button that acts on a command's first binding. */
  button(action: Action, title: string): Locator;
  /** Opens the recorder, presses real keys and confirms with Enter. A conflict leaves the dialog open. */
  record(title: string, chords: string, action?: 'Change' | 'Add'): Promise<void>;
  /** Records keys that cause no conflict, and waits until the recorder has closed. */
  rebind(title: string, chords: string, action?: 'Change' | 'Add'): Promise<void>;
}

/** Chooses an item of the page's ⋯ menu with the mouse. */
export async function chooseFromMenu(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name }).or(page.getByRole('menuitemcheckbox', { name })).click();
}

/** Chooses Reset all, and says yes. */
export async function resetAll(page: Page): Promise<void> {
  await chooseFromMenu(page, 'Reset all');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Reset all' }).click();
}

/** Finds the Settings page in a window. */
export function settingsPage(page: Page, keyboard: Keyboard): SettingsPage {
  const element = page.locator('keywright-settings');
  const dialog = element.getByRole('dialog');
  const button: SettingsPage['button'] = (action, title) =>
    element.getByRole('button', { name: `${action} shortcut for ${title}` }).first();
  const record: SettingsPage['record'] = async (title, chords, action = 'Change') => {
    await button(action, title).click();
    await expect(dialog).toBeVisible();
    await keyboard.press(`${chords} Enter`);
  };
  return {
    element,
    preference: element.getByRole('switch', { name: 'Follow the letters I type' }),
    dialog,
    button,
    record,
    async rebind(title, chords, action) {
      await record(title, chords, action);
      await expect(dialog).toBeHidden();
    },
  };
}
