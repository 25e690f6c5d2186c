import { setTimeout as delay } from 'node:timers/promises';
import { call, median, medianKeystrokes, openPage, printTable } from './page.mjs';

const PALETTES = [
  { name: 'Keywright', file: 'keywright.ts' },
  { name: 'kbar', file: 'kbar.tsx' },
  { name: 'cmdk', file: 'cmdk.tsx' },
];
const TITLE = 'Toggle Panel 135';
const ROUNDS = 5;
/** For all the rounds of one palette. */
const LIMIT_MS = 60_000;

/** @typedef {{ open?: number, keystrokes: number[], busy?: number, first?: string }} Round */

/**
 * Opens a palette and types the title, letter by letter. Each time goes into `round` as soon as it is known.
 * @param {import('@playwright/test').Page} page
 * @param {Round} round
 */
async function play(page, round) {
  round.open = await call(page, 'open');
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN;
  const before = await busy();
  for (let length = 1; length <= TITLE.length; length++) {
    round.keystrokes.push(await call(page, 'type', TITLE.slice(0, length).toLowerCase()));
  }
  round.busy = (1000 * ((await busy()) - before)) / TITLE.length;
  round.first = await call(page, 'first');
}

/**
 * The rounds that ended in time, or else the part of the first one that did.
 * @param {import('./electron.mjs').App} app
 * @param {string} file
 */
async function roundsOf(app, file) {
  const deadline = Date.now() + LIMIT_MS;
  /** @type {Round[]} */
  const rounds = [];
  while (rounds.length < ROUNDS && Date.now() < deadline) {
    /** @type {Round} */
    const round = { keystrokes: [] };
    const page = await openPage(app, `palettes/${file}`);
    await Promise.race([play(page, round), delay(Math.max(0, deadline - Date.now()), undefined, { ref: false })]);
    await page.close();
    if (round.first !== undefined || !rounds.length) rounds.push(round);
  }
  return rounds;
}

/**
 * What opening and a keystroke cost in a palette of 10,000 commands, beside the peers.
 * @param {import('./electron.mjs').App} app
 */
export async function palette(app) {
  const rows = [];
  for (const { name, file } of PALETTES) {
    const rounds = await roundsOf(app, file);
    const wrong = rounds.find(({ first }) => first !== undefined && first !== TITLE);
    if (wrong) throw new Error(`The first result of ${name} is "${wrong.first}", not "${TITLE}".`);
    const keystrokes = medianKeystrokes(rounds);
    const typical = (/** @type {'open' | 'busy'} */ field) => median(rounds.map((round) => round[field] ?? NaN));
    const times = [typical('open'), median(keystrokes), Math.max(...keystrokes), typical('busy')];
    const pages =
      rounds[0]?.first === undefined
        ? `stopped after ${keystrokes.length} of ${TITLE.length} keys; result not checked`
        : `${rounds.length}`;
    rows.push([name, ...times.map((time) => (Number.isFinite(time) ? time.toFixed(1) : 'not done')), pages]);
  }
  printTable(
    `Palette of 10,000 commands: ms until the new list is laid out; median of the cold pages done in ${LIMIT_MS / 1000} s`,
    ['Palette', 'Open', 'Typical keystroke', 'Slowest keystroke', 'Main thread per keystroke', 'Pages'],
    rows,
  );
  console.log(
    '\nkbar searches up to 100 ms after a keystroke. Where no row changes, only the main-thread column has that work.',
  );
}
