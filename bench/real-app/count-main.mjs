import { createHook } from 'node:async_hooks';
import fs from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';

/**
 * Counts what the main process does from now on. Call it before Keywright loads.
 * @returns {() => { timers: number, files: number, layouts: number }} The counts so far.
 */
export function countInMain() {
  const counts = { timers: 0, files: 0, layouts: 0 };
  const timers = new Set();
  createHook({
    init(id, type) {
      if (type === 'Timeout' || type === 'Immediate') timers.add(id);
      if (type.startsWith('FSREQ')) counts.files++;
    },
    before(id) {
      if (timers.has(id)) counts.timers++;
    },
  }).enable();

  /** @type {(owner: object, name: string, hear: (...args: any[]) => unknown) => void} */
  const spy = (owner, name, hear) => {
    const original = Reflect.get(owner, name);
    /** @param {unknown[]} args */
    const wrapper = (...args) => {
      hear(...args);
      return original.apply(owner, args);
    };
    Reflect.set(owner, name, Object.assign(wrapper, original));
  };
  for (const name of ['readFileSync', 'statSync', 'existsSync']) spy(fs, name, () => counts.files++);
  spy(createRequire(import.meta.url)('native-keymap'), 'getKeyMap', () => counts.layouts++);

  // `watchFile` polls inside libuv, where no hook sees it. A timer of the same interval stands in for it.
  const polls = new Map();
  spy(fs, 'watchFile', (path, { interval }) => {
    if (polls.has(path)) return;
    const poll = setInterval(() => counts.files++, interval);
    polls.set(path, poll);
  });
  spy(fs, 'unwatchFile', (path) => {
    clearInterval(polls.get(path));
    polls.delete(path);
  });
  syncBuiltinESMExports();
  return () => ({ ...counts });
}
