import { call, openPage, printTable } from './page.mjs';

const SIZES = [1000, 10_000, 100_000];
const ROUNDS = 5;

/**
 * How registering and recompiling grow with the number of commands.
 * @param {import('@playwright/test').Browser} browser
 */
export async function growth(browser) {
  const page = await openPage(browser, 'growth.ts');
  /** @type {Map<string, number[]>} */
  const best = new Map();
  for (let round = 0; round < ROUNDS; round++) {
    for (const [column, size] of SIZES.entries()) {
      /** @type {Record<string, number>} */
      const times = await call(page, 'measure', size);
      for (const [task, time] of Object.entries(times)) {
        const row = best.get(task) ?? [];
        row[column] = Math.min(row[column] ?? Infinity, time);
        best.set(task, row);
      }
    }
  }
  await page.close();
  printTable(
    'Growth: ms, up to and including the next press',
    ['Commands', ...SIZES.map((size) => size.toLocaleString('en'))],
    [...best].map(([task, row]) => [task, ...row.map((time) => time.toFixed(1))]),
  );
}
