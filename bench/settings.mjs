import { call, median, medianKeystrokes, openPage, printTable } from './page.mjs';

const CASES = [
  { name: 'Settings, 200', size: 200, isSheet: false },
  { name: 'Settings, 10,000', size: 10_000, isSheet: false },
  { name: 'Cheat sheet, 10,000', size: 10_000, isSheet: true },
  { name: 'Settings, 10,000, mostly dead', size: 10_000, isSheet: false, mostlyDead: true },
  { name: 'Cheat sheet, 10,000, mostly dead', size: 10_000, isSheet: true, mostlyDead: true },
];
const ROUNDS = 5;
const QUERIES = ['toggle panel 13', 'ctrl+shift+k'];
const SHEET_QUERIES = ['toggle tab', 'ctrl+shift+k'];

/**
 * How fast the Settings page and the cheat sheet open and search. Each round is a new page, so its code starts cold.
 * @param {import('./electron.mjs').App} app
 */
export async function settings(app) {
  const rows = [];
  for (const { name, ...options } of CASES) {
    /** @type {{ open: number, again: number, keystrokes: number[] }[]} */
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const page = await openPage(app, 'settings.ts');
      rounds.push(await call(page, 'measure', options.isSheet ? SHEET_QUERIES : QUERIES, options));
      await page.close();
    }
    const keystrokes = medianKeystrokes(rounds);
    const open = median(rounds.map((round) => round.open));
    const again = median(rounds.map((round) => round.again));
    const times = [open, again, median(keystrokes), Math.max(...keystrokes)];
    rows.push([name, ...times.map((time) => time.toFixed(1))]);
  }
  printTable(
    `Settings page and cheat sheet: ms of script, style and layout; median of ${ROUNDS} cold pages`,
    ['Commands', 'First open', 'Open again', 'Typical keystroke', 'Slowest keystroke'],
    rows,
  );
}
