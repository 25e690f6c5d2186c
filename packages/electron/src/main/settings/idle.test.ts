import { mkdirSync, mkdtempSync, rmSync, unwatchFile, watchFile } from 'node:fs';
import { stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { createFileWatcher } from './file-watcher.ts';
import { openSettingsFile } from './settings-file.ts';

vi.mock('node:fs', async (original) => ({ ...(await original()), watchFile: vi.fn(), unwatchFile: vi.fn() }));
vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  return { ...real, stat: vi.fn(real.stat), readlink: () => Promise.reject(new Error('No link.')), realpath: String };
});

const isPolling = () => watchFile.mock.calls.length > unwatchFile.mock.calls.length;
let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'keywright-'));
  vi.resetAllMocks();
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
  rmSync(folder, { recursive: true, force: true });
});

test('an idle watcher stops polling, and looks once when it wakes', async () => {
  const onChange = vi.fn();
  const watcher = createFileWatcher(join(folder, 'keys.json'), onChange);
  onTestFinished(watcher.stop);
  await watcher.aim();
  watcher.setIdle(true);
  expect(isPolling()).toBe(false);
  watcher.setIdle(false);
  vi.advanceTimersByTime(60_000);
  expect([isPolling(), onChange.mock.calls.length]).toEqual([true, 1]);
});

test('an idle watcher polls for as long as its folder is missing', async () => {
  const inner = join(folder, 'later');
  const watcher = createFileWatcher(join(inner, 'keys.json'), () => watcher.aim());
  onTestFinished(watcher.stop);
  watcher.setIdle(true);
  await watcher.aim();
  expect(isPolling()).toBe(true);
  mkdirSync(inner);
  await watcher.aim();
  expect(isPolling()).toBe(false);
  rmSync(inner, { recursive: true });
  await vi.waitFor(() => expect(isPolling()).toBe(true));
});

test('a locked file is tried once a minute while idle, and four times a second otherwise', async () => {
  const path = join(folder, 'keys.json');
  stat.mockRejectedValue(Object.assign(new Error('Locked.'), { code: 'EBUSY' }));
  // Each reading of the clock uses up the patience of a read, whose pauses are real.
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());
  const file = openSettingsFile(path, () => {});
  onTestFinished(file.close);
  await file.ready;
  const triesIn = async (ms) => {
    stat.mockClear();
    await vi.advanceTimersByTimeAsync(ms);
    return stat.mock.calls.filter(([asked]) => asked === path).length;
  };
  file.setIdle(true);
  await triesIn(120_000);
  expect(await triesIn(60_000)).toBe(1);
  file.setIdle(false);
  await triesIn(1000);
  expect(await triesIn(1000)).toBe(4);
});
