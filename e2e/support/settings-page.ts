import { expect, type Locator, type Page } from '@playwright/test';
import type { Keyboard } from './keyboard.ts';

type Action = 'Change' | 'Remove' | 'Reset' | 'Add';

/** Settings › Keyboard, as a user works it. Commands are named by title. */
export interface SettingsPage {
  element: Locator;
  /** The switch for matching by typed key. */
  preference: Locator;
  /** The recorder, or whichever dialog is open. */
  dialog: Locator;
  /** The button that acts on a command's first binding. */
  button(action: Action, title: string): Locator;
  /** Clicks a button behind the recorder's More. */
  more(name: string): Promise<void>;
  /** Opens the recorder and presses real keys. The dialog stays open. */
  record(title: string, chords: string, action?: 'Change' | 'Add'): Promise<void>;
  /** Records keys and saves them with Enter, which takes them from any other command. */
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
    await keyboard.press(chords);
  };
  return {
    element,
    preference: element.getByRole('switch', { name: 'Follow the letters I type' }),
    dialog,
    button,
    async more(name) {
      const more = dialog.getByRole('button', { name: 'More', exact: true });
      if ((await more.getAttribute('aria-expanded')) === 'false') await more.click();
      await dialog.getByRole('button', { name }).click();
    },
    record,
    async rebind(title, chords, action) {
      await record(title, chords, action);
      await keyboard.press('Enter');
      await expect(dialog).toBeHidden();
    },
  };
}
