import { createHook } from 'node:async_hooks';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { openSettingsFile } from './settings-file.ts';

const injected = vi.hoisted(() => new Set<ReturnType<typeof inject>>());

vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  const failing =
    (syscall) =>
    async (...args) => {
      for (const fault of injected) {
        if (!fault.calls.includes(syscall) || !args.some((arg) => typeof arg === 'string' && fault.name.test(arg)))
          continue;
        fault.hits++;
        throw Object.assign(new Error(fault.code), { code: fault.code, syscall });
      }
      return real[syscall](...args);
    };
  const calls = ['access', 'copyFile', 'open', 'readFile', 'readlink', 'rename', 'rm', 'stat'];
  return { ...real, ...Object.fromEntries(calls.map((name) => [name, failing(name)])) };
});
// No file event comes to the rescue, as none does when a lock ends.
vi.mock('./file-watcher.ts', () => ({
  createFileWatcher(_path, onChange) {
    fileEvent = onChange;
    return { aim: async () => {}, stop() {} };
  },
}));
vi.setConfig({ testTimeout: 20_000 });

const host = process.platform;
const actAs = (value) => Object.defineProperty(process, 'platform', { value });
const FILE = /keybindings\.json$/;
const COPY = /\.last-good$/;
const DRAFT = /\.json\.tmp-/;
let folder;
let path;
let file;
let seen;
let fileEvent;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'keywright-locks-'));
  path = join(folder, 'keybindings.json');
  actAs('win32');
});
afterEach(async () => {
  injected.clear();
  await file.close();
  actAs(host);
  fs.rmSync(folder, { recursive: true });
});

/** Makes these calls fail on the files that `name` matches, until `end()`. */
function inject(name, code, ...calls) {
  const fault = { name, code, calls, hits: 0, end: () => injected.delete(fault) };
  injected.add(fault);
  return fault;
}
/** What Windows does while a program has a file open and shares it with no other. */
function lock(name) {
  const faults = [inject(name, 'EBUSY', 'readFile', 'open', 'copyFile', 'rm'), inject(name, 'EPERM', 'rename')];
  return { end: () => faults.map((fault) => fault.end()) };
}
async function open(content?) {
  if (content !== undefined) fs.writeFileSync(path, content);
  seen = [];
  file = openSettingsFile(path, (saved) => seen.push(saved));
  await file.ready;
}
const holding = (keys) => `{ "overrides": { "a": "${keys}" } }`;
const edited = (keys) => `{ "overrides": { "a": "${keys}", "b": "f2" } }`;
const inForce = (keys) => ({ overrides: [['a', [keys]]], problems: [] });
const soon = (read) => expect.poll(read, { timeout: 5000 });
const text = (suffix = '') => fs.readFileSync(path + suffix, 'utf8');
const others = () => fs.readdirSync(folder).filter((name) => !FILE.test(name) && !COPY.test(name));
const setB = { set: [['b', ['f2']]] };

/** Saves while `fault` is in the way, and ends it after it has been met a few times. */
async function saveThrough(fault, meanwhile = () => {}) {
  const saving = file.save(setB);
  await soon(() => fault.hits).toBeGreaterThan(2);
  meanwhile();
  fault.end();
  return saving;
}

describe('an edit', () => {
  test.each([300, 3000])('outlasts a lock of %i ms, and shows no problem', async (ms) => {
    await open(holding('f1'));
    setTimeout(lock(FILE).end, ms);
    await file.save(setB);
    expect([text(), seen.flatMap(({ problems }) => problems), others()]).toEqual([edited('f1'), [], []]);
  });

  test.each([
    ['stat', FILE, 'EPERM'],
    ['readFile', FILE, 'EBUSY'],
    ['access', FILE, 'EPERM'],
    ['copyFile', FILE, 'EBUSY'],
    ['open', /\.bak$/, 'EBUSY'],
    ['open', DRAFT, 'EMFILE'],
    ['rename', DRAFT, 'EBUSY'],
    ['rename', FILE, 'EPERM'],
    ['rename', FILE, 'EACCES'],
  ])('outlasts %s of %s failing with %s, and copies a broken file once', async (call, name, code) => {
    await open(holding('f1'));
    fs.writeFileSync(path, '{ oops');
    // An edit would wait for the rest of a file that was broken only just now.
    fs.utimesSync(path, 1, 1);
    await saveThrough(inject(name, code, call));
    expect([text(), text('.1.bak'), others()]).toEqual([edited('f1'), '{ oops', ['keybindings.json.1.bak']]);
  });

  test.each(['readFile', 'rename'])('that waits at %s builds on what the other program then saves', async (call) => {
    await open(holding('f1'));
    await saveThrough(inject(FILE, 'EBUSY', call), () => fs.writeFileSync(path, holding('f9')));
    expect([text(), others()]).toEqual([edited('f9'), []]);
  });

  test('that waits copies a broken file that the other program saves over a broken one', async () => {
    await open('{ oops 1');
    await saveThrough(inject(FILE, 'EPERM', 'rename'), () => fs.writeFileSync(path, '{ oops 2'));
    expect([text('.1.bak'), text('.2.bak')]).toEqual(['{ oops 1', '{ oops 2']);
  });

  test.skipIf(host === 'win32')('does not take a busy link for a file', async () => {
    fs.symlinkSync('dotfile.json', path);
    await open(holding('f1'));
    await saveThrough(inject(FILE, 'EBUSY', 'readlink'));
    expect([fs.readlinkSync(path), text()]).toEqual(['dotfile.json', edited('f1')]);
  });

  test('that waits is still saved after close()', async () => {
    await open(holding('f1'));
    await saveThrough(inject(FILE, 'EPERM', 'rename'), () => void file.close());
    expect(text()).toBe(edited('f1'));
  });

  test('says that another program may have the file open, and the waits of several do not add up', async () => {
    await open(holding('f1'));
    // Were the waits to add up, the second edit would be saved.
    const timer = setTimeout(inject(FILE, 'EPERM', 'rename').end, 7500);
    const results = await Promise.allSettled([file.save(setB), file.save(setB), file.save(setB)]);
    clearTimeout(timer);
    expect(results.map(({ reason }) => reason?.message)).toEqual(
      Array(3).fill(
        'keybindings.json could not be written. Another program may have it open. Close it there, and try again.',
      ),
    );
    expect([text(), others()]).toEqual([holding('f1'), []]);
  });

  test.each([
    ['the file', FILE],
    ['its folder', DRAFT],
  ])('says so when Windows gives no permission for %s', async (_what, name) => {
    await open(holding('f1'));
    inject(name, 'EPERM', 'open', 'rename');
    await expect(file.save(setB)).rejects.toThrow('The app has no permission');
    expect([text(), others()]).toEqual([holding('f1'), []]);
  });

  test.each([
    ['readFile', FILE, 'EACCES'],
    ['open', DRAFT, 'EACCES'],
    ['rename', FILE, 'EPERM'],
  ])('on POSIX gives up at once when %s of %s fails with %s', async (call, name, code) => {
    actAs('linux');
    await open(holding('f1'));
    const fault = inject(name, code, call);
    await expect(file.save(setB)).rejects.toThrow('The app has no permission');
    await delay(300);
    expect([fault.hits, text(), others()]).toEqual([1, holding('f1'), []]);
  });
});

describe('a locked file', () => {
  test('is read as soon as the program that saves it lets go', async () => {
    await open(holding('f1'));
    const held = lock(FILE);
    fs.writeFileSync(path, holding('f9'));
    fileEvent();
    await soon(() => seen.at(-1).problems[0]?.message).toBe(
      'keybindings.json could not be read. Another program is using the file. The last good settings are in use.',
    );
    await delay(600);
    held.end();
    await soon(() => seen.at(-1)).toEqual(inForce('f9'));
    expect(seen).toHaveLength(3);
  });

  test('at start-up is waited for, if the lock is short', async () => {
    setTimeout(lock(FILE).end, 100);
    await open(holding('f1'));
    expect(seen).toEqual([inForce('f1')]);
  });

  test('at start-up leaves the last good settings in force, until it is free', async () => {
    fs.writeFileSync(`${path}.last-good`, holding('f1'));
    const held = lock(FILE);
    await open(holding('f9'));
    expect(seen).toMatchObject([{ ...inForce('f1'), problems: [{ kind: 'file' }] }]);
    held.end();
    await soon(() => seen.at(-1)).toEqual(inForce('f9'));
  });

  test('holds the process with no timer, and leaves none after close()', async () => {
    const timers = new Map();
    const hook = createHook({
      init(id, type, _trigger, timer) {
        if (type === 'Timeout' && /settings[\\/]locks\.ts/.test(new Error().stack)) timers.set(id, timer);
      },
      destroy: (id) => void timers.delete(id),
    }).enable();
    try {
      lock(COPY);
      await open(holding('f1'));
      lock(FILE);
      fileEvent();
      await soon(() => seen.length).toBe(2);
      await soon(() => timers.size).toBeGreaterThan(1);
      expect([...timers.values()].filter((timer) => timer.hasRef())).toEqual([]);
      await file.close();
      await delay(10);
      expect(timers.size).toBe(0);
    } finally {
      hook.disable();
    }
  });
});

describe('a locked last good copy', () => {
  test('does not fail an edit, and catches up', async () => {
    await open(holding('f1'));
    const held = lock(COPY);
    await file.save(setB);
    held.end();
    await soon(() => text('.last-good')).toBe(edited('f1'));
  });

  test('is set aside later, if the settings were deleted', async () => {
    await open(holding('f1'));
    const held = lock(COPY);
    fs.rmSync(path);
    await file.save({ reset: ['a'] });
    held.end();
    await soon(() => fs.readdirSync(folder)).toEqual(['keybindings.json.cleared.bak']);
  });

  test('comes into force once it is free, after a start on a broken file', async () => {
    fs.writeFileSync(`${path}.last-good`, holding('f1'));
    const held = lock(COPY);
    await open('{ oops');
    held.end();
    await soon(() => seen.at(-1).overrides).toEqual([['a', ['f1']]]);
  });

  test('is not replaced by an edit of the defaults', async () => {
    fs.writeFileSync(`${path}.last-good`, holding('f1'));
    inject(COPY, 'EBUSY', 'readFile');
    await open('{ oops');
    await expect(file.save(setB)).rejects.toThrow('Another program is using the file.');
    expect([text(), text('.last-good')]).toEqual(['{ oops', holding('f1')]);
  });
});

test('a locked leftover does not keep the others from being tidied away', async () => {
  for (const end of ['a', 'b']) {
    fs.writeFileSync(`${path}.tmp-0123456789abcde${end}`, '');
    fs.utimesSync(`${path}.tmp-0123456789abcde${end}`, 1, 1);
  }
  lock(/abcdea$/);
  await open();
  expect(others()).toEqual(['keybindings.json.tmp-0123456789abcdea']);
});
