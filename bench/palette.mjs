import { setTimeout as delay } from 'node:timers/promises';
import { call, median, openPage, printTable } from './page.mjs';

const PALETTES = [
  { name: 'Keywright', file: 'keywright.ts', rounds: 5 },
  { name: 'kbar', file: 'kbar.tsx', rounds: 1 },
  { name: 'cmdk', file: 'cmdk.tsx', rounds: 1 },
];
const LIMIT_MS = 90_000;

/**
 * What a keystroke costs in a palette of 10,000 commands, beside the peers.
 * @param {import('@playwright/test').Browser} browser
 */
export async function palette(browser) {
  const rows = [];
  for (const { name, file, rounds } of PALETTES) {
    /** @type {number[][]} */
    const runs = [];
    for (let round = 0; round < rounds; round++) {
      const page = await openPage(browser, `palettes/${file}`);
      /** @type {number[] | undefined} */
      const times = await Promise.race([call(page, 'measure'), delay(LIMIT_MS, undefined, { ref: false })]);
      if (times) runs.push(times);
      await page.close();
    }
    const keystrokes = runs[0]?.map((_, at) => median(runs.map((times) => times[at] ?? NaN)));
    const cells = keystrokes && [median(keystrokes), Math.max(...keystrokes)].map((time) => time.toFixed(1));
    rows.push([name, ...(cells ?? [`not done in ${LIMIT_MS / 1000} s`, ''])]);
  }
  printTable(
    'Palette of 10,000 commands: ms from a keystroke to the new list',
    ['Palette', 'Typical keystroke', 'Slowest keystroke'],
    rows,
  );
}
