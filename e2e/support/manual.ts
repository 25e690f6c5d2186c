import { fileURLToPath } from 'node:url';
import { codeBlocks } from '../../scripts/code-blocks.mjs';
import type { App } from './electron-app.ts';

/** Runs in main the example of a page in `docs/` that has these words. Its `mainWindow` is the app's first window. */
export async function runExampleInMain(app: App, page: string, words: string): Promise<void> {
  const blocks = codeBlocks(fileURLToPath(new URL(`../../docs/${page}`, import.meta.url)));
  const [example, ...others] = blocks.filter(({ code }) => code.includes(words));
  if (!example || others.length) throw new Error(`docs/${page} must have one example with "${words}".`);
  const window = await app.electron.browserWindow(app.page);
  await window.evaluate((mainWindow, code) => void new Function('mainWindow', code)(mainWindow), example.code);
}
