import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../scripts/command.mjs';
import { openWindow } from './electron.mjs';

/**
 * A file of `bench/pages` as one production script. Its exports become `window.bench`.
 * @param {string} file
 * @param {string} [dist] Another build of the package, to use in place of the current one.
 */
export async function bundle(file, dist) {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'bench/pages', file)],
    bundle: true,
    minify: true,
    write: false,
    globalName: 'bench',
    jsx: 'automatic',
    // No path mapping: `keywright` resolves to the build, as it does for an app.
    tsconfigRaw: {},
    alias: dist
      ? {
          keywright: join(dist, 'index.js'),
          'keywright/testing': join(dist, 'testing.js'),
          'keywright/ui': join(dist, 'ui.js'),
        }
      : undefined,
  });
  return outputFiles[0]?.text ?? '';
}

/**
 * Opens a page that runs a file of `bench/pages`.
 * @param {import('./electron.mjs').App} app
 * @param {string} file
 * @param {string} [dist] As for `bundle`.
 */
export async function openPage(app, file, dist) {
  const page = await openWindow(app);
  await page.addScriptTag({ content: await bundle(file, dist) });
  return page;
}

/**
 * Calls an export of the page's file.
 * @template Result
 * @param {import('@playwright/test').Page} page
 * @param {string} name
 * @param {unknown[]} args
 * @returns {Promise<Result>}
 */
export function call(page, name, ...args) {
  return page.evaluate((request) => Reflect.get(window, 'bench')[request.name](...request.args), { name, args });
}

/**
 * @param {string} title
 * @param {string[]} head
 * @param {string[][]} rows
 */
export function printTable(title, head, rows) {
  const lines = [head, head.map((_, column) => (column ? '---:' : '---')), ...rows];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

/** @param {number[]} times */
export const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1] ?? NaN;

/**
 * The median time of each keystroke over the rounds.
 * @param {{ keystrokes: number[] }[]} rounds
 */
export const medianKeystrokes = (rounds) =>
  rounds[0]?.keystrokes.map((_, at) => median(rounds.map((round) => round.keystrokes[at] ?? NaN))) ?? [];
