import { join } from 'node:path';
import { root } from '../../scripts/command.mjs';
import type { App } from './electron-app.ts';
import type { Keyboard } from './keyboard.ts';

/** The notes app, for `launch`. `npm run build:app` builds it. */
export const notesApp = join(root, 'apps/desktop');

async function statusOf({ page }: App): Promise<{ count: number; id: string | null }> {
  const read = (name: string) => page.locator(`[${name}]`).getAttribute(name);
  return { count: Number(await read('data-run-count')), id: await read('data-last-command') };
}

/** Presses one chord in the notes app, and returns the command that its status bar says ran, if any did. */
export async function ranInNotes(app: App, keyboard: Keyboard, chord: string): Promise<string | null> {
  const before = await statusOf(app);
  await keyboard.press(chord);
  await app.settle();
  // React may leave the status bar's update to the next frame.
  await app.page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  const after = await statusOf(app);
  const runs = after.count - before.count;
  if (runs > 1) throw new Error(`${chord} ran ${runs} commands, of which the last was ${after.id}.`);
  return runs === 1 ? after.id : null;
}
