import { bundle, call, openPage, printTable } from './page.mjs';

const LIBRARIES = {
  'Empty listener': 'empty',
  Keywright: 'keywright',
  mousetrap: 'mousetrap',
  '@github/hotkey': 'github-hotkey',
  tinykeys: 'tinykeys',
  'hotkeys-js': 'hotkeys-js',
  '@tanstack/hotkeys': 'tanstack',
};
const SIZES = [100, 1000, 10_000];
const ROUNDS = Number(process.env.ROUNDS ?? 60);

/**
 * What one press costs, beside the peers.
 * @param {import('@playwright/test').Browser} browser
 */
export async function keys(browser) {
  const page = await openPage(browser, 'keys.ts');
  for (const [name, file] of Object.entries(LIBRARIES)) {
    const script = await bundle(`listeners/${file}.ts`);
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
      `${kind === 'typing' ? 'Plain typing' : 'A bound chord'}: µs per keydown, and times an empty listener`,
      ['Bindings', ...SIZES.map((size) => size.toLocaleString('en'))],
      Object.keys(LIBRARIES).map((name) => [
        name,
        ...timesOf(name).map((time) => `${time.toFixed(2)} (${(time / empty).toFixed(2)}×)`),
      ]),
    );
  }
}
