import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { keyEvent } from '../../../testing/src/index.ts';
import { correctEvents, createRecorder, createShortcuts, runKeys } from '../index.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const COMMANDS = {
  talk: { title: 'Talk', keys: ['g', 'f2', 'ctrl+k s'], when: '!off' },
  peek: { title: 'Peek', keys: ['shift', 'f3'] },
  docs: { title: 'Docs', keys: 'g d' },
};
const HOLDS = ['talk', 'peek'];
const keys = fc.constantFrom('g', 'g', 'f2', 'f2', 'f3', 'shift', 'd', 'ctrl+k', 's');
const INTERRUPTIONS = ['blur', 'pause', 'record', 'layer', 'context', 'rebind', 'replace', 'disable', 'dropKeyups'];
const interruptions = fc.constantFrom(...INTERRUPTIONS, 'removeHandlers', 'removeHandlers');
const actions = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constantFrom('down', 'down', 'up', 'repeat'), keys) },
  fc.tuple(fc.constantFrom('run', 'runKeys', 'wait', 'wait')),
  { weight: 2, arbitrary: fc.tuple(interruptions) },
  // The next start interrupts itself.
  fc.tuple(fc.constant('duringStart'), interruptions),
);
const paces = fc.constantFrom({}, {}, { throttle: 300 }, { debounce: 300 });

/** With `isEndGuarded`, a start is always enabled, and an end only while a start is open. */
function play(script, startPace, endPace, isEndGuarded = false) {
  const shortcuts = createShortcuts({
    commands: COMMANDS,
    platform: 'linux',
    target: null,
    storage: null,
    onClash: 'replace',
  });
  const open = { talk: 0, peek: 0 };
  let starts = 0;
  let lowest = 0;
  let isEnabled = true;
  let duringStart;
  const enabled = () => isEnabled;
  const addHandlers = () =>
    HOLDS.flatMap((id) => {
      const start = () => {
        starts++;
        open[id]++;
        const interruption = duringStart;
        duringStart = undefined;
        if (interruption) act[interruption]();
      };
      const end = () => {
        lowest = Math.min(lowest, --open[id]);
      };
      return [
        shortcuts.on(id, start, { ...startPace, enabled: isEndGuarded || enabled }),
        shortcuts.on(id, end, { ...endPace, enabled: isEndGuarded ? () => open[id] > 0 : enabled, keyup: true }),
      ];
    });
  let undos = addHandlers();
  shortcuts.on('docs', () => {});

  /** Does something at every other call, and undoes it at the next. */
  const toggle = (begin) => {
    let undo;
    return () => {
      const last = undo;
      undo = last ? undefined : begin();
      last?.();
    };
  };
  const recorder = createRecorder(shortcuts);
  const send = (key, fields) => shortcuts.handle(Object.assign(keyEvent(key, { platform: 'linux' }), fields));
  const act = {
    down: (key) => send(key),
    up: (key) => send(key, { type: 'keyup' }),
    repeat: (key) => send(key, { repeat: true }),
    run: () => shortcuts.run('talk'),
    runKeys: () => runKeys(shortcuts, 'f3'),
    wait: () => vi.advanceTimersByTime(1100),
    blur: () => shortcuts.handle({ type: 'blur' }),
    pause: () => shortcuts.pause()(),
    record: () => recorder.start() && recorder.cancel(),
    layer: toggle(() => shortcuts.pushLayer('dialog', { modal: true })),
    context: () => shortcuts.setContext('off', !shortcuts.getState().context.get('off')),
    rebind: () => shortcuts.rebind('talk', shortcuts.getState().overrides.get('talk')?.length ? null : ['f3', 'g']),
    replace: toggle(() => shortcuts.register({ talk: { title: 'Other', keys: 'f3' } })),
    disable: () => (isEnabled = !isEnabled),
    dropKeyups: toggle(() => correctEvents(shortcuts, ({ type }) => (type === 'keyup' ? null : undefined))),
    removeHandlers() {
      for (const undo of undos) undo();
      undos = addHandlers();
    },
    duringStart: (interruption) => (duringStart = interruption),
  };
  for (const [name, argument] of script) act[name](argument);
  return { shortcuts, act, result: () => ({ open, lowest }), starts: () => starts };
}

test.each([
  ['every key comes up', ({ act }) => ['g', 'f2', 'f3', 'shift', 's'].map(act.up)],
  ['the window loses focus', ({ act }) => act.blur()],
  ['the registry is disposed of', ({ shortcuts, act }) => [act.duringStart(), shortcuts.dispose()]],
])('each start of a hold has exactly one end, by the time that %s', (_, finish) => {
  let starts = 0;
  const scripts = fc.array(actions, { minLength: 1, maxLength: 20, size: 'max' });
  const property = fc.property(scripts, paces, paces, (script, startPace, endPace) => {
    for (const isEndGuarded of [false, true]) {
      const game = play(script, startPace, endPace, isEndGuarded);
      finish(game);
      vi.runAllTimers();
      expect(game.result()).toEqual({ open: { talk: 0, peek: 0 }, lowest: 0 });
      if (!isEndGuarded) starts += game.starts();
    }
  });
  fc.assert(property, { seed: 7, numRuns: 600 });
  expect(starts).toBeGreaterThan(400);
});
