import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../scripts/command.mjs';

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
 * Opens a page that runs a file of `bench/pages`. It is cross-origin isolated, which gives it a finer clock.
 * @param {import('@playwright/test').Browser} browser
 * @param {string} file
 * @param {string} [dist] As for `bundle`.
 */
export async function openPage(browser, file, dist) {
  const page = await browser.newPage({ viewport: { width: 1100, height: 800 } });
  const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  await page.route('**/*', (route) =>
    route.fulfill({ headers, contentType: 'text/html', body: '<!doctype html><body>' }),
  );
  await page.goto('http://localhost/');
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
