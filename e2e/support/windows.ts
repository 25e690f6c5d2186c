import type { Page } from '@playwright/test';
import type { Problem, Shortcuts } from 'keywright';
import type { App } from './electron-app.ts';

declare const shortcuts: Shortcuts;

/** Calls a function of the `windows` app's main that opens a window or a view, and returns its loaded page. */
export async function openWith(
  app: App,
  name: 'openWindow' | 'openRaw' | 'openView',
  ...args: unknown[]
): Promise<Page> {
  const [page] = await Promise.all([
    app.electron.waitForEvent('window'),
    app.electron.evaluate(async (_, call) => void (await Reflect.get(globalThis, call.name)(...call.args)), {
      name,
      args,
    }),
  ]);
  return page;
}

/** The overrides in force in a page of a test app. */
export function overridesIn(page: Page): Promise<Record<string, readonly string[]>> {
  return page.evaluate(() => shortcuts.ready.then(() => Object.fromEntries(shortcuts.getState().overrides)));
}

/** The problems that a page of a test app knows of. */
export function problemsIn(page: Page): Promise<readonly Problem[]> {
  return page.evaluate(() => shortcuts.ready.then(() => shortcuts.getState().problems));
}

/** Rebinds a command in a page. Resolves to `saved`, or to the message with which that was rejected. */
export function rebindIn(page: Page, id: string, keys: string | null): Promise<string> {
  return page.evaluate(
    (edit) =>
      shortcuts.rebind(edit.id, edit.keys).then(
        () => 'saved',
        (error: Error) => error.message,
      ),
    { id, keys },
  );
}
