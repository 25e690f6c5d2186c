import { call, median, openPage, printTable } from './page.mjs';

const ROUNDS = 5;
/** Rounds that come first and do not count, while the engine optimises. */
const UNCOUNTED = 1;
/** A cell gets no more rounds once its samples have taken this long. */
const CELL_MS = 500;
/** A sample is the mean of as many runs as take this long… */
const SAMPLE_MS = 40;
/** …or as fit in this, where setting up takes far longer than a run. */
const SAMPLE_LIMIT_MS = 200;
const MAX_GROWTH = 1.5;
const MAX_PRESS_MS = 50;
const SLOWEST_PRESS = 'Slowest press';

/** @typedef {import('./electron.mjs').App} App */
/** @typedef {import('@playwright/test').Page} Page */
/** @typedef {{ task: string, shape: string, size: number }} Measure */
/** @typedef {number | string} Result Milliseconds, or why there are none. */

function readOptions() {
  const { SIZES = '1000,10000', LIMIT = '10', ONLY = '' } = process.env;
  const [small = NaN, large = NaN, ...rest] = SIZES.split(',').map(Number);
  if (rest.length || !Number.isInteger(small) || !Number.isInteger(large) || small < 1 || large <= small)
    throw new Error(`SIZES is "${SIZES}". Give two numbers of commands, the smaller first, such as "100,1000".`);
  const limit = Number(LIMIT);
  if (!(limit > 0 && limit <= 86_400)) throw new Error(`LIMIT is "${LIMIT}". Give a number of seconds, such as "10".`);
  return { small, large, limit, only: ONLY };
}

/**
 * What a promise gives, or `null` if it takes too long.
 * @template Value
 * @param {number} seconds
 * @param {Promise<Value>} promise
 * @returns {Promise<Value | null>}
 */
function within(seconds, promise) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, seconds * 1000, null);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/**
 * @param {Page} page
 * @param {Measure} measure
 * @param {number} limit
 * @returns {Promise<Result>}
 */
async function sample(page, { task, shape, size }, limit) {
  const until = performance.now() + SAMPLE_LIMIT_MS;
  let [elapsed, runs] = [0, 0];
  do {
    if ((await within(limit, call(page, 'setUp', task, shape, size))) === null) return `set-up over ${limit} s`;
    /** @type {{ elapsed: number, runs: number } | null} */
    const batch = await within(limit, call(page, 'time', SAMPLE_MS));
    if (!batch) return `over ${limit} s`;
    elapsed += batch.elapsed;
    runs += batch.runs;
  } while (elapsed < SAMPLE_MS && performance.now() < until);
  return elapsed / runs;
}

/**
 * The median of each measure. They take turns, so that noise reaches them alike, and each has a page of its own,
 * because closing it is the only way to stop one. A measure gets no more rounds once it has used up its time.
 * @param {App} app
 * @param {Measure[]} measures
 * @param {number} limit
 * @returns {Promise<Result[]>}
 */
async function compare(app, measures, limit) {
  /** @type {{ measure: Measure, times: number[], spent: number, page?: Page, failure?: string }[]} */
  const entries = measures.map((measure) => ({ measure, times: [], spent: 0 }));
  for (let round = 0; round < UNCOUNTED + ROUNDS; round++) {
    for (const entry of entries) {
      if (entry.failure || entry.spent > CELL_MS) continue;
      entry.page ??= await openPage(app, 'growth.ts');
      const start = performance.now();
      const result = await sample(entry.page, entry.measure, limit);
      entry.spent += performance.now() - start;
      if (typeof result === 'string') entry.failure = result;
      else entry.times.push(result);
      if (entry.failure) {
        await entry.page.close();
        entry.page = undefined;
      }
    }
  }
  for (const { page } of entries) await page?.close();
  return entries.map(({ times, failure }) => failure ?? median(times.slice(Math.min(UNCOUNTED, times.length - 1))));
}

/**
 * Two results, the second as a multiple of the first, and whether that is within the target.
 * @param {Result[]} results
 * @param {number} target
 */
function cellsOf(results, target) {
  const [first, second] = results;
  const ratio = typeof first === 'number' && typeof second === 'number' ? second / first : undefined;
  return [
    ...results.map((result) => (typeof result === 'string' ? result : result.toFixed(result < 1 ? 4 : 1))),
    ratio?.toFixed(2) ?? 'unknown',
    ratio === undefined ? 'unknown' : ratio <= target ? 'met' : 'missed',
  ];
}

/**
 * The slowest press with each hostile file, in a new page, where no code is optimised yet.
 * @param {App} app
 * @param {string[]} files
 * @param {number} limit
 */
async function printSlowestPresses(app, files, limit) {
  const rows = [];
  for (const file of files) {
    const page = await openPage(app, 'growth.ts');
    /** @type {{ slowest: number, problems: number } | null} */
    const result = await within(limit, call(page, 'slowestPress', file));
    await page.close();
    const verdict = result && result.slowest <= MAX_PRESS_MS ? 'met' : 'missed';
    rows.push([file, result?.slowest.toFixed(1) ?? `over ${limit} s`, String(result?.problems ?? 'unknown'), verdict]);
  }
  printTable(SLOWEST_PRESS, ["The user's bindings", 'ms', 'Problems shown', `At most ${MAX_PRESS_MS}`], rows);
}

/**
 * How each task grows with the number of commands, and what the worst settings cost a press.
 * @param {App} app
 */
export async function growth(app) {
  const { small, large, limit, only } = readOptions();
  const page = await openPage(app, 'growth.ts');
  /** @type {{ shapes: [string, string[]][], files: string[] }} */
  const { shapes, files } = await call(page, 'names');
  await page.close();
  const names = [...new Set(shapes.flatMap(([, tasks]) => tasks)), SLOWEST_PRESS];
  const wanted = names.filter((name) => name.toLowerCase().includes(only.toLowerCase()));
  if (!wanted.length) throw new Error(`ONLY is "${only}". Give a part of one of: ${names.join('; ')}.`);

  const target = (MAX_GROWTH * large) / small;
  for (const [shape, tasks] of shapes) {
    const rows = [];
    for (const task of tasks.filter((name) => wanted.includes(name))) {
      const measures = [small, large].map((size) => ({ task, shape, size }));
      rows.push([task, ...cellsOf(await compare(app, measures, limit), target)]);
    }
    if (!rows.length) continue;
    printTable(
      `${shape}: ms, median of up to ${ROUNDS} samples`,
      ['Commands', small.toLocaleString('en'), large.toLocaleString('en'), 'Ratio', `At most ${target}`],
      rows,
    );
  }
  if (wanted.includes(SLOWEST_PRESS)) await printSlowestPresses(app, files, limit);
}
