import { bundle, call, openPage, printTable } from './page.mjs';
import { buildRelease2 } from './release.mjs';

const PEERS = [
  { name: 'mousetrap', file: 'mousetrap' },
  { name: '@github/hotkey', file: 'github-hotkey' },
  { name: 'tinykeys', file: 'tinykeys' },
  { name: 'hotkeys-js', file: 'hotkeys-js' },
  { name: '@tanstack/hotkeys', file: 'tanstack' },
];
const SIZES = [100, 1000, 10_000];
const ROUNDS = Number(process.env.ROUNDS ?? 60);

/**
 * What one press costs, beside release 2 and the peers.
 * @param {import('./electron.mjs').App} app
 */
export async function keys(app) {
  const release = buildRelease2();
  await compare(app, '', [
    { name: 'Empty listener', file: 'empty' },
    { name: 'Keywright', file: 'keywright' },
    ...(release ? [{ name: 'Keywright, release 2', file: 'keywright', dist: release }] : []),
    ...PEERS,
  ]);
  await compare(app, ' in a text field, with every letter bound', [
    { name: 'Empty listener', file: 'empty-field' },
    { name: 'Keywright', file: 'keywright-letters' },
    ...(release ? [{ name: 'Keywright, release 2', file: 'keywright-letters', dist: release }] : []),
    { name: 'Keywright, with a `capture` command', file: 'keywright-capture' },
  ]);
}

/**
 * @param {import('./electron.mjs').App} app
 * @param {string} where
 * @param {{ name: string, file: string, dist?: string }[]} libraries
 */
async function compare(app, where, libraries) {
  const page = await openPage(app, 'keys.ts');
  for (const { name, file, dist } of libraries) {
    const script = await bundle(`listeners/${file}.ts`, dist);
    for (const size of SIZES) await call(page, 'addFrame', name, size, script);
  }
  for (let round = 0; round < ROUNDS; round++) await call(page, 'runRound');
  /** @type {{ name: string, typing: number, bound: number }[]} */
  const results = await call(page, 'results');
  await page.close();

  for (const kind of /** @type {const} */ (['typing', 'bound'])) {
    const timesOf = (/** @type {string} */ library) =>
      results.filter(({ name }) => name === library).map((result) => result[kind]);
    const empty = Math.min(...timesOf('Empty listener'));
    printTable(
      `${kind === 'typing' ? 'Plain typing' : 'A bound chord'}${where}: µs per keydown, and times an empty listener`,
      ['Bindings', ...SIZES.map((size) => size.toLocaleString('en'))],
      libraries.map(({ name }) => [
        name,
        ...timesOf(name).map((time) => `${time.toFixed(2)} (${(time / empty).toFixed(2)}×)`),
      ]),
    );
  }
}
