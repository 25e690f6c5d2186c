import { fork } from 'node:child_process';
import { EventEmitter, on } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { saveBeforeQuit } from './quit-guard.ts';
import { openSettingsFile } from './settings-file.ts';

// The pauses here are the editor's, and what is being tested. Cases run side by side, so that they do not add up.
vi.setConfig({ testTimeout: 30_000, maxConcurrency: 12 });

const OLD = '// mine\n{ "overrides": { "old": "f1" } }\n';
const NEW = '// mine\n{ "overrides": { "old": "f1", "hand": "f2" } }\n// the end\n';
const WHOLE = NEW.indexOf('// the end');
const EDIT = { set: [['app', ['f3']]] };
const BOTH = NEW.replace('"f2"', '"f2", "app": "f3"');
const WAYS = ['truncate', 'overwrite', 'rename over', 'move away', 'delete'];

let root;
let editor;
const files = [];
beforeAll(() => {
  root = fs.mkdtempSync(join(tmpdir(), 'keywright-editors-'));
  editor = fork(new URL('fixtures/editor.mjs', import.meta.url), { execArgv: [] }).setMaxListeners(0);
});
afterAll(async () => {
  editor.kill();
  await Promise.all(files.map((file) => file.close()));
  fs.rmSync(root, { recursive: true });
});

async function step(message) {
  const answers = on(editor, 'message', { signal: AbortSignal.timeout(20_000) });
  editor.send(message);
  for await (const [{ path, isDone }] of answers) if (path === message.path) return isDone;
}

/** Takes the first steps of a save. The result takes the others, with a pause before each. */
async function beginSave(path, way, { cuts = [], steps = 1, text = NEW } = {}) {
  const chunks = [0, ...cuts].map((at, index) => text.slice(at, cuts[index]));
  let isDone = await step({ path, way, chunks });
  for (let taken = 1; taken < steps && !isDone; taken++) isDone = await step({ path });
  return async (pause = 0) => {
    while (!isDone) isDone = await delay(pause).then(() => step({ path }));
  };
}

function start(path) {
  const seen = [];
  const file = openSettingsFile(path, ({ overrides }) => seen.push(overrides.map(([id]) => id)));
  files.push(file);
  return { path, file, seen };
}

async function running() {
  const path = join(fs.mkdtempSync(join(root, 'app-')), 'keybindings.json');
  fs.writeFileSync(path, OLD);
  const app = start(path);
  await app.file.ready;
  return app;
}

/** Resolves when the app would be gone. */
async function quit(file) {
  await new Promise((resolve) => {
    const app = Object.assign(new EventEmitter(), { quit: resolve });
    saveBeforeQuit(app, file);
    const event = new Event('will-quit', { cancelable: true });
    app.emit('will-quit', event);
    if (!event.defaultPrevented) resolve();
  });
}

const read = (path) => (fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : undefined);
const onDisk = (path) => [read(path), read(`${path}.last-good`)];
const until = (check) => vi.waitFor(check, { timeout: 6000, interval: 20 });
const ends = (path, text) => until(() => expect(onDisk(path)).toEqual([text, text]));
// Windows lets no program replace a file that another has open.
const onPosix = describe.skipIf(process.platform === 'win32');

describe.concurrent.each(WAYS)('an editor that saves by "%s"', (way) => {
  test('and an edit at any step of it both last, and the old entries never lapse', async () => {
    const timing = fc.record({
      cuts: fc.uniqueArray(fc.integer({ min: 1, max: NEW.length - 1 }), { maxLength: 3 }),
      steps: fc.integer({ min: 1, max: 4 }),
      pause: fc.constantFrom(0, 5, 30, 100, 250),
    });
    const examples = [
      { cuts: [], steps: 1, pause: 30 },
      // Both of these first parts parse.
      { cuts: [8], steps: 2, pause: 100 },
      { cuts: [WHOLE], steps: 2, pause: 100 },
    ];
    const cases = fc.sample(timing, { seed: 22, numRuns: 10, examples }).map(async ({ cuts, steps, pause }) => {
      const { path, file, seen } = await running();
      const finish = await beginSave(path, way, { cuts: cuts.toSorted((a, b) => a - b), steps });
      // A file's times are too coarse to order two writes of the same instant.
      if (way === 'rename over') await delay(20);
      await Promise.all([file.save(EDIT), finish(pause)]);
      await ends(path, BOTH);
      expect(seen.filter((ids) => !ids.includes('old'))).toEqual([]);
      expect(seen.at(-1)).toEqual(['old', 'hand', 'app']);
    });
    await Promise.all(cases);
  });

  test('and an undo both last', async () => {
    const { path, file } = await running();
    const changes = await file.save(EDIT);
    const finish = await beginSave(path, way, { text: BOTH });
    await delay(20);
    await Promise.all([file.revert(changes), finish(100)]);
    await ends(path, NEW);
  });

  test('and an edit at start-up both last', async () => {
    const { path, file: earlier } = await running();
    await earlier.close();
    const finish = await beginSave(path, way);
    await delay(20);
    const { file, seen } = start(path);
    await Promise.all([file.save(EDIT), finish(100)]);
    await ends(path, BOTH);
    expect(seen[0]).toContain('old');
  });

  test('while the app closes leaves the last good copy alone', async () => {
    const { path, file } = await running();
    const finish = await beginSave(path, way);
    await delay(200);
    await file.close();
    await finish();
    expect(onDisk(path)).toEqual([NEW, OLD]);
  });
});

onPosix.concurrent('an editor that writes to the file that an edit has replaced', () => {
  test.each([
    ['nothing', { steps: 1 }],
    ['a comment', { cuts: [8], steps: 2 }],
    ['half an entry', { cuts: [30], steps: 2 }],
    ['a part that parses', { cuts: [WHOLE], steps: 2 }],
  ])('after %s and a long pause is waited for by a quit', async (_name, timing) => {
    const { path, file } = await running();
    const finish = await beginSave(path, 'truncate', timing);
    await file.save(EDIT);
    const [atQuit] = await Promise.all([quit(file).then(() => onDisk(path)), finish(100)]);
    expect(atQuit).toEqual([BOTH, BOTH]);
  });

  test('gets every edit since', async () => {
    const { path, file } = await running();
    const finish = await beginSave(path, 'overwrite');
    await file.save({ set: [['app', ['f9']]] });
    await file.revert(await file.save({ set: [['old', ['f8']]] }));
    await file.save(EDIT);
    await finish();
    await ends(path, BOTH);
  });

  test('has a broken text kept in a copy', async () => {
    const { path, file } = await running();
    const finish = await beginSave(path, 'overwrite', { text: '{ oops' });
    await file.save(EDIT);
    await finish();
    await until(() => expect(read(`${path}.1.bak`)).toBe('{ oops'));
    expect(read(path)).toBe(OLD.replace('"f1"', '"f1", "app": "f3"'));
  });

  test('has its text kept in a copy, if a later save has come first', async () => {
    const { path, file } = await running();
    const finish = await beginSave(path, 'overwrite');
    await file.save(EDIT);
    fs.writeFileSync(path, '{}');
    await finish();
    await until(() => expect([read(path), read(`${path}.1.bak`)]).toEqual(['{}', NEW]));
  });
});

describe.concurrent('a user', () => {
  test.each([
    ['empties', (path) => fs.writeFileSync(path, '')],
    ['deletes', (path) => fs.rmSync(path)],
    ['leaves only a comment in', (path) => fs.writeFileSync(path, '// nothing\n')],
  ])('who %s the file gets the defaults, and a copy of the entries', async (_name, clear) => {
    const { path, file, seen } = await running();
    clear(path);
    await until(() => expect(seen.at(-1)).toEqual([]));
    await file.save(EDIT);
    expect([seen.at(-1), read(`${path}.cleared.bak`)]).toEqual([['app'], OLD]);
  });

  test.each([
    ['saves', (path) => fs.writeFileSync(path, NEW)],
    [
      'restores an old file',
      (path) => {
        fs.writeFileSync(`${path}.mine`, NEW);
        fs.utimesSync(`${path}.mine`, 1, 1);
        fs.renameSync(`${path}.mine`, path);
      },
    ],
  ])('who %s after an edit gets just that text', async (_name, replace) => {
    const { path, file } = await running();
    await file.save(EDIT);
    replace(path);
    await file.save({});
    expect(onDisk(path)).toEqual([NEW, NEW]);
  });
});
