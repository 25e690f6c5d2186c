import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterEach, expect, test, vi } from 'vitest';
import { BRIDGE_NAME } from '../../../core/src/internal.ts';
import { followLayout } from '../../../electron/src/preload/layout-feed.ts';
import { bareRegistry, handledRegistry } from '../fixtures/registry.mjs';
import { bindKeys, correctEvents, createRecorder } from '../index.ts';
import { keymapOf } from './parts.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Watches objects without keeping them alive. */
function watcher() {
  const refs = [];
  return {
    watch(value) {
      refs.push(new WeakRef(value));
      return value;
    },
    async alive() {
      // A WeakRef holds its target until the current task ends.
      await setImmediate();
      collectGarbage();
      return refs.filter((ref) => ref.deref()).length;
    },
  };
}

/** Adds one of everything, and returns the undos. */
function addEverything(shortcuts, id, watch) {
  const callback = () => watch(() => {});
  return [
    shortcuts.register({ [id]: watch({ title: id, keys: ['f2', 'g d'], when: '!off', layer: id }) }),
    shortcuts.on(id, callback()),
    shortcuts.on('kept', callback()),
    bindKeys(shortcuts, 'f3', callback()),
    correctEvents(shortcuts, callback()),
    shortcuts.subscribe(callback()),
    shortcuts.pushLayer(id),
  ];
}

test('10,000 cycles of adding and undoing leave nothing behind', { timeout: 60_000 }, async () => {
  const { shortcuts, ran, down } = handledRegistry({ kept: 'f4' });
  const { watch, alive } = watcher();
  const before = shortcuts.getState();
  const cycle = (index) => {
    const id = `plugin.${index}`;
    const undos = addEverything(shortcuts, id, watch);
    shortcuts.setContext(id, watch({}));
    const taken = ['f2', 'f3', 'g', 'd'].every((keys) => down(keys).defaultPrevented);
    undos.push(shortcuts.pause(), () => shortcuts.setContext(id, undefined));
    for (const undo of index % 2 ? undos : undos.reverse()) undo();
    return taken;
  };
  expect(Array.from({ length: 10_000 }, (_, index) => cycle(index))).not.toContain(false);

  expect(ran('f2 f3 g d f4')).toEqual(['kept']);
  expect(shortcuts.getState()).toEqual(before);
  const keymap = keymapOf(shortcuts);
  expect([...keymap.ids()]).toEqual(['kept']);
  expect(await alive()).toBe(0);
});

test('dispose lets go of every callback, and of the last event', async () => {
  const { shortcuts, down } = handledRegistry({ kept: 'f4' });
  const { watch, alive } = watcher();
  (() => {
    // The command list is data that labels still read after dispose.
    addEverything(shortcuts, 'plugin', (value) => (typeof value === 'function' ? watch(value) : value));
    shortcuts.on(
      'kept',
      watch(() => {}),
      { keyup: true },
    );
    down('f4');
    watch(down('g'));
  })();
  expect(await alive()).toBe(7);
  shortcuts.dispose();
  expect(await alive()).toBe(0);
  expect([...keymapOf(shortcuts).ids()]).toEqual(['kept', 'plugin']);
});

test('dispose removes every listener and timer, and may be called twice', () => {
  vi.useFakeTimers();
  const target = new EventTarget();
  const listeners = () => ['keydown', 'keyup', 'blur', 'storage'].flatMap((type) => getEventListeners(target, type));
  vi.stubGlobal('localStorage', { getItem: () => null });
  for (const name of ['addEventListener', 'removeEventListener']) vi.stubGlobal(name, target[name].bind(target));
  const { shortcuts, log, ran } = handledRegistry({ docs: 'g d', slow: 'f2' }, { target, storage: undefined });
  shortcuts.on('slow', log('debounced'), { debounce: 100 });
  ran('f2 g');
  expect([vi.getTimerCount(), listeners().length]).toEqual([2, 4]);
  shortcuts.dispose();
  shortcuts.dispose();
  expect([vi.getTimerCount(), listeners(), ran('f2 g d')]).toEqual([0, [], []]);
});

test('dispose ends a recording, and the wait for a silent storage and bridge', async () => {
  vi.useFakeTimers();
  const target = new EventTarget();
  const unsubscribe = vi.fn();
  vi.stubGlobal(BRIDGE_NAME, {
    onLayout: followLayout({ subscribe: () => unsubscribe }),
    settings: { subscribe: () => unsubscribe },
    connect: () => unsubscribe,
  });
  const { shortcuts } = bareRegistry({}, { target, storage: undefined });
  const recording = createRecorder(shortcuts).start();
  expect(vi.getTimerCount()).toBe(2);
  shortcuts.dispose();
  await shortcuts.ready;
  expect([await recording, vi.getTimerCount(), getEventListeners(target, 'keydown')]).toEqual([null, 0, []]);
  expect(unsubscribe).toHaveBeenCalledTimes(3);
});
