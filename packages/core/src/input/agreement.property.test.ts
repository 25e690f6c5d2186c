// Every view of "who gets this press?" against what dispatch really runs, on generated keymaps and situations.

import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { grabsFor } from '../../../electron/src/main/forward/devtools-grabs.ts';
import { createRouter } from '../../../electron/src/main/forward/router.ts';
import { runGlobalPress } from '../../../electron/src/main/global/global-press.ts';
import { readStatus } from '../../../electron/src/main/ipc/page-messages.ts';
import { situationOf } from '../../../electron/src/main/runtime/main-situation.ts';
import { createShortcuts, runKeys, terminalKeyHandler, traceKey, watchSequence } from '../../../renderer/src/index.ts';
import { createPageLink } from '../../../renderer/src/registry/page-link.ts';
import { declarationsOf, listeningOf } from '../../../renderer/src/registry/parts.ts';
import { getLayout, keyEvent } from '../../../testing/src/index.ts';
import { createCheatsheetModel } from '../../../ui/src/cheatsheet/model.ts';
import { strokeOf } from '../keyboard/stroke.ts';
import { reserveChords } from '../keymap/situation.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

// Few keys, so that they collide: as whole bindings, as first steps, and as two spellings of one press.
const KEYS = [
  'ctrl+k',
  'ctrl+k s',
  'ctrl+k ctrl+k',
  'ctrl+k s s',
  'ctrl+[KeyK]',
  'ctrl+z',
  'ctrl+y',
  's',
  's s',
  'f2',
  'ctrl+w',
  'space',
];
const PRESSES = [
  { code: 'KeyK', ctrl: true },
  { code: 'KeyK', ctrl: true },
  { code: 'KeyS' },
  { code: 'KeyS' },
  { code: 'KeyZ', ctrl: true },
  { code: 'KeyY', ctrl: true },
  { code: 'F2' },
  { code: 'KeyW', ctrl: true },
  { code: 'Space' },
];
/** Some presses come after a pause, and some are held until they repeat. */
const withTiming = (world) => ({
  ...world,
  presses: world.presses.map((press, index) => ({ ...press, ...world.timings[index] })),
});
const maybe = (...values) => fc.constantFrom(undefined, undefined, ...values);
const keyLists = fc.uniqueArray(fc.constantFrom(...KEYS), { minLength: 1, maxLength: 2 });
const handlers = fc.record({
  enabled: maybe(true, false),
  inPane: maybe(true),
  inFields: maybe(undefined, true, false),
  repeat: maybe(true, true),
});
const commands = fc.record({
  keys: keyLists,
  when: maybe('a', '!a', 'mode == x', 'a || mode != x'),
  layer: maybe('dialog', 'menu'),
  inFields: maybe(true, false, 'search'),
  match: maybe(undefined, 'typed', 'position'),
  global: fc.constantFrom(true, true, false),
  capture: maybe(true),
  override: fc.option(keyLists, { nil: undefined, freq: 2 }),
  handlers: fc.array(handlers, { minLength: 1, maxLength: 2 }),
});
const worlds = fc.record({
  commands: fc.array(commands, { minLength: 2, maxLength: 8, size: 'max' }),
  layers: fc.array(fc.record({ name: fc.constantFrom('dialog', 'menu'), modal: maybe(true) }), { maxLength: 2 }),
  context: fc.record({ a: fc.boolean(), mode: maybe('x', 'y') }),
  focus: fc.record({
    localName: fc.constantFrom('div', 'button', 'textarea'),
    id: maybe('search'),
    inPane: fc.boolean(),
    inDialog: maybe(true),
  }),
  layout: fc.constantFrom('us', 'de', 'fr'),
  matchByTypedKey: fc.boolean(),
  presses: fc.array(fc.constantFrom(...PRESSES), { minLength: 1, maxLength: 4 }),
  timings: fc.array(fc.record({ waits: maybe(undefined, true), repeats: maybe(true, true) }), {
    minLength: 4,
    maxLength: 4,
  }),
});
const LAYOUTS = { us: getLayout('us'), de: getLayout('de'), fr: getLayout('fr') };

function build(world, options) {
  const { matchByTypedKey } = world;
  const layout = LAYOUTS[world.layout];
  const dialog = world.focus.inDialog && { localName: 'dialog', matches: () => true };
  const pane = { parentNode: dialog };
  const target = { ...world.focus, parentNode: world.focus.inPane ? pane : dialog };
  vi.stubGlobal('document', { activeElement: target });
  const shortcuts = createShortcuts({
    commands: Object.fromEntries(world.commands.map((command, index) => [`c${index}`, { title: '', ...command }])),
    ...{ layout, matchByTypedKey, platform: 'linux', target: null, storage: null, onClash: 'allow' },
    ...options,
  });
  const calls = [];
  for (const [index, command] of world.commands.entries()) {
    if (command.override) shortcuts.rebind(`c${index}`, command.override);
    for (const { inPane, ...options } of command.handlers) {
      shortcuts.on(`c${index}`, (_, call) => void calls.push(call), { ...options, within: inPane && pane });
    }
  }
  for (const { name, modal } of world.layers) shortcuts.pushLayer(name, { modal });
  for (const [name, value] of Object.entries(world.context)) shortcuts.setContext(name, value);

  const eventOf = (press) => keyEvent(press, { layout, platform: 'linux', target });
  /** What has run by the time that any sequence has timed out. */
  const drain = () => {
    vi.runAllTimers();
    return calls.splice(0);
  };
  const dispatch = (presses) => {
    for (const press of presses) shortcuts.handle(eventOf(press));
    return drain();
  };
  /** The command that takes all of these presses as one binding. */
  const winnerOf = (presses) => dispatch(presses).find(({ keys }) => keys.split(' ').length === presses.length)?.id;
  const bindings = world.commands.flatMap((_, index) =>
    shortcuts.explain(`c${index}`).map((binding) => ({ id: `c${index}`, ...binding })),
  );
  return { shortcuts, target, calls, eventOf, drain, dispatch, winnerOf, bindings };
}

const idsOf = (calls) => calls.map(({ id }) => id);
const distinct = (list) => [...new Set(list)].sort();

/** `check` returns whether anything ran, and enough worlds must be of that kind for the agreement to mean something. */
function inEveryWorld(check, reshape = (world) => world) {
  let telling = 0;
  const property = fc.property(worlds.map(reshape), (world) => {
    const built = build(world);
    if (check(built, world)) telling++;
    built.shortcuts.dispose();
  });
  fc.assert(property, { seed: 11, numRuns: 400 });
  expect(telling).toBeGreaterThan(40);
}
const outsideFields = (world) => ({ ...world, focus: { ...world.focus, localName: 'div', inDialog: false } });

test('resolve and traceKey foretell each press', () => {
  inEveryWorld(({ shortcuts, calls, eventOf }, { presses }) => {
    for (const event of presses.map(eventOf)) {
      const [foretold, trace] = [shortcuts.resolve(event), traceKey(shortcuts, event)];
      const isTaken = shortcuts.handle(event);
      const ran = calls.find((call) => call.event === event);
      const waits = shortcuts.getState().pending.length > 0;
      const happened = ran ? { action: 'run', id: ran.id, keys: ran.keys } : waits ? { action: 'wait' } : null;
      expect([foretold, trace.result, isTaken]).toEqual([happened, happened, happened !== null]);
      const won = trace.tried.flatMap(({ commands }) => commands.filter(({ won }) => won));
      expect(won).toMatchObject(happened ? [ran ? { id: ran.id } : {}] : []);
    }
    return calls.length;
  });
});

test('resolve foretells each repeat, of the last key and of an earlier one', () => {
  inEveryWorld(({ shortcuts, calls, eventOf }, { presses }) => {
    let repeated = 0;
    for (const press of presses) {
      shortcuts.handle(eventOf(press));
      for (const held of [press, presses[0]]) {
        const event = Object.assign(eventOf(held), { repeat: true });
        const foretold = shortcuts.resolve(event);
        const waits = shortcuts.handle(event) && shortcuts.getState().pending.length > 0;
        const ran = calls.find((call) => call.event === event);
        expect(foretold).toEqual(
          ran ? { action: 'run', id: ran.id, keys: ran.keys } : waits ? { action: 'wait' } : null,
        );
        if (foretold) repeated++;
      }
    }
    return repeated;
  });
});

test("a key that comes both before and after the page's listeners runs the same, and `capture` keeps it from them", () => {
  inEveryWorld((built, world) => {
    const expected = idsOf(built.dispatch(world.presses));
    const listeners = {};
    const target = { addEventListener: (type, listener) => (listeners[type] = listener), removeEventListener() {} };
    const { shortcuts, calls, eventOf, drain } = build(world, { target, capture: true });
    let captured = 0;
    for (const event of world.presses.map(eventOf)) {
      event.stopPropagation = vi.fn();
      listeners.keydown(event);
      const ran = calls.find((call) => call.event === event);
      if (!ran) continue;
      const goesFirst = ran.keys.includes(' ') || Boolean(world.commands[ran.id.slice(1)].capture);
      expect(event.stopPropagation.mock.calls.length > 0).toBe(goesFirst);
      if (goesFirst) captured++;
    }
    expect(idsOf(drain())).toEqual(expected);
    shortcuts.dispose();
    return captured;
  });
});

test('the cheat sheet lists just the labels that run their commands', () => {
  inEveryWorld(({ shortcuts, target, bindings, winnerOf }) => {
    const rows = createCheatsheetModel(shortcuts, target).all();
    const working = bindings.filter(({ id, presses }) => presses.length && winnerOf(presses) === id);
    expect(rows.flatMap(({ id, keys }) => keys.map(({ label }) => `${id} ${label}`)).sort()).toEqual(
      distinct(working.map(({ id, label }) => `${id} ${label}`)),
    );
    return working.length;
  });
});

test('the endings of a sequence are just those that run', () => {
  inEveryWorld(({ shortcuts, eventOf, drain, bindings, winnerOf }) => {
    const [first] = PRESSES;
    shortcuts.handle(eventOf(first));
    const { endings } = watchSequence(shortcuts).getState();
    drain();
    const working = bindings.filter(
      ({ id, keys, presses }) => keys.startsWith('ctrl+k ') && winnerOf([first, ...presses.slice(1)]) === id,
    );
    expect(endings.map(({ id, label }) => `${id} ${label}`).sort()).toEqual(
      distinct(working.map(({ id, label }) => `${id} ${label.replace(/^\S+ /, '')}`)),
    );
    return working.length;
  });
});

test('runKeys runs what the presses of those keys run', () => {
  const onUs = (world) => ({ ...outsideFields(world), layout: 'us' });
  inEveryWorld(({ shortcuts, drain, bindings, winnerOf }) => {
    const winners = bindings.map(({ keys, presses }) => {
      const winner = winnerOf(presses);
      expect([runKeys(shortcuts, keys), idsOf(drain())]).toEqual([winner !== undefined, winner ? [winner] : []]);
      return winner;
    });
    return winners.some(Boolean);
  }, onUs);
});

/**
 * A terminal or an embedded page keeps S unless it is a step of a sequence, and Ctrl+Z by typed key. What no command
 * takes is theirs, and begins nothing.
 */
function dispatchAroundGuest({ shortcuts, eventOf, drain }, presses) {
  const { sequence } = listeningOf(shortcuts);
  const { keymap } = declarationsOf(shortcuts);
  const taken = presses.map((press) => {
    if (press.waits) vi.advanceTimersByTime(1000);
    const event = eventOf(press);
    const steps = sequence.waiting()?.steps;
    const { ends, longer } = keymap().match([...(steps ?? []), strokeOf(event)]);
    const continues = steps && ends.length + longer.length > 0;
    const isKept = event.key === 'z' || event.key === ' ' || (event.key === 's' && !continues);
    const isTaken = !isKept && (shortcuts.handle(event) || event.defaultPrevented);
    if (!isTaken) shortcuts.handle({ key: 'Unidentified' });
    if (isTaken && press.repeats) shortcuts.handle({ ...event, defaultPrevented: false, repeat: true });
    shortcuts.handle({ ...event, type: 'keyup' });
    return isTaken;
  });
  return { taken, ran: idsOf(drain()) };
}

test('a terminal passes on the keys that dispatch takes, and they run the same', () => {
  inEveryWorld((built, { presses }) => {
    const expected = dispatchAroundGuest(built, presses);
    const handler = terminalKeyHandler(built.shortcuts, { reserved: ['ctrl+z'] });
    const taken = presses.map((press) => !handler(built.eventOf(press)));
    expect({ taken, ran: idsOf(built.drain()) }).toEqual(expected);
    return expected.ran.length;
  });
});

/** What main knows of the page, by the way that it really travels. */
function seenFromMain(shortcuts) {
  const link = createPageLink(shortcuts);
  const status = () => {
    const { available, context, ...rest } = readStatus(structuredClone(link.status(['a', 'mode'])));
    return { ...rest, available: new Set(available), context: new Map(context) };
  };
  return {
    link,
    status,
    keymap: declarationsOf(shortcuts).keymap,
    situation: () => situationOf(status(), () => false),
  };
}

test.each([
  ['', (world) => world],
  [', with repeats and pauses', withTiming],
])('main forwards the keys that dispatch takes, and they run the same%s', (_, timed) => {
  const check = (built, { presses }) => {
    const expected = dispatchAroundGuest(built, presses);
    const { link, status, keymap, situation } = seenFromMain(built.shortcuts);
    const isPending = () => status().pending.length > 0;
    const send = (event, except) => link.handle(event, 'embedded', except);
    const router = createRouter({ keymap, situation, isPending, send });
    const focus = { reserved: reserveChords(['ctrl+z'], 'linux') };
    const taken = presses.map((press) => {
      if (press.waits) vi.advanceTimersByTime(1000);
      const { key, code, ctrlKey } = built.eventOf(press);
      const route = (type, isAutoRepeat) =>
        router[type.toLowerCase()]({ type, key, code, control: ctrlKey, isAutoRepeat }, focus);
      const isTaken = route('keyDown');
      if (press.repeats) expect(route('keyDown', true)).toBe(isTaken);
      route('keyUp');
      return isTaken;
    });
    expect({ taken, ran: idsOf(built.drain()) }).toEqual(expected);
    return expected.ran.length;
  };
  inEveryWorld(check, (world) => timed(outsideFields(world)));
});

test('DevTools are told to take the presses of whole sequences that main would forward', () => {
  const onUs = (world) => ({ ...outsideFields(world), layout: 'us' });
  inEveryWorld((built, { presses }) => {
    const { keymap, situation } = seenFromMain(built.shortcuts);
    const inTools = { ...situation(), focus: { reserved: reserveChords(['ctrl+z'], 'linux') } };
    const first = grabsFor(keymap(), inTools, [...keymap().ids()].flatMap(keymap().bindingsOf));
    let next = [];
    const taken = presses
      .map(built.eventOf)
      .map(strokeOf)
      .map(({ code, mods }) => {
        const grab = [...next, ...first].find(({ stroke }) => stroke.code === code && stroke.mods === mods);
        next = grab?.next ?? [];
        return grab !== undefined;
      });
    expect(taken).toEqual(dispatchAroundGuest(built, presses).taken);
    return taken.includes(true);
  }, onUs);
});

function pressGlobally({ shortcuts, eventOf, drain }, press, hasFocus) {
  const { link, status, keymap, situation } = seenFromMain(shortcuts);
  const sendKey = (_, event, source) => link.handle(event, source);
  const sendBinding = (_, binding) => link.run(binding.command.id, undefined, binding);
  const pages = { active: () => link, all: () => [link] };
  const isRecording = () => status().recording;
  const runtime = { keymap, situationIn: situation, statusOf: status, pages, sendKey, sendBinding, isRecording };
  runGlobalPress(runtime, strokeOf(eventOf(press)), hasFocus);
  return idsOf(drain());
}

test("a grabbed key does in the app's own window what it would do if it were not grabbed", () => {
  inEveryWorld((built, { presses: [press] }) => {
    const expected = idsOf(built.dispatch([press]));
    expect(pressGlobally(built, press, true)).toEqual(expected);
    return expected.length;
  });
});

test('from another app, a grabbed key does what dispatch would do with the global commands alone', () => {
  inEveryWorld((built, world) => {
    const [press] = world.presses;
    const ran = pressGlobally(built, press, false);
    const onlyGlobals = world.commands.map((command) => (command.global ? command : { ...command, handlers: [] }));
    expect(ran).toEqual(idsOf(build({ ...world, commands: onlyGlobals }).dispatch([press])));
    return ran.length;
  }, outsideFields);
});
