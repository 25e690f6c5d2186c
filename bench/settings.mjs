import { call, openPage, printTable } from './page.mjs';

const SIZES = [200, 10_000];
const ROUNDS = 5;
const QUERIES = ['toggle panel 13', 'ctrl+shift+k'];

/** @param {number[]} times */
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1] ?? NaN;

/**
 * How fast the Settings page opens and searches. Each round is a new page, so its code starts cold.
 * @param {import('@playwright/test').Browser} browser
 */
export async function settings(browser) {
  const rows = [];
  for (const size of SIZES) {
    /** @type {{ open: number, again: number, counted: number, keystrokes: number[] }[]} */
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const page = await openPage(browser, 'settings.ts');
      rounds.push(await call(page, 'measure', size, QUERIES));
      await page.close();
    }
    const keystrokes =
      rounds[0]?.keystrokes.map((_, at) => median(rounds.map((round) => round.keystrokes[at] ?? NaN))) ?? [];
    const open = median(rounds.map((round) => round.open));
    const again = median(rounds.map((round) => round.again));
    const counted = median(rounds.map((round) => round.counted));
    const times = [open, again, median(keystrokes), Math.max(...keystrokes), counted];
    rows.push([size.toLocaleString('en'), ...times.map((time) => time.toFixed(1))]);
  }
  printTable(
    `Settings page: ms of script, style and layout; median of ${ROUNDS} cold pages`,
    ['Commands', 'First open', 'Open again', 'Typical keystroke', 'Slowest keystroke', 'All counts known'],
    rows,
  );
}
