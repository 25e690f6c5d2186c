import { afterEach, describe, expect, test, vi } from 'vitest';
import { getLayout, keyEvent } from '../../../testing/src/index.ts';
import { heldFor, keyboardNamed, keyboards } from '../fixtures/recordings.mjs';
import { handledRegistry } from '../fixtures/registry.mjs';
import { createRecorder } from '../index.ts';

afterEach(() => vi.unstubAllGlobals());

const COMMANDS = { undo: 'mod+z', redo: 'mod+y', comment: 'mod+/', back: 'mod+[', help: 'g ?' };
const eventOn = (id, held, code) => ({ ...keyboardNamed(id).event(held, code) });
const standing = ({ getState }) => [getState().layoutSource, getState().layoutStatus, getState().layout?.name];

/** A registry in a browser that gives the plain level of whichever layout `browser.layout` is. */
async function inBrowser(layout, options = {}, commands = COMMANDS) {
  const browser = { layout };
  const getLayoutMap = async () => new Map([...browser.layout.keys].map(([code, { levels }]) => [code, levels[0]]));
  vi.stubGlobal('navigator', { keyboard: { getLayoutMap } });
  const registry = handledRegistry(commands, { onClash: 'allow', ...options });
  await vi.waitFor(() => expect(registry.shortcuts.getState().layoutSource).toBe('browser'), { interval: 1 });
  return { ...registry, browser };
}

describe("with the browser's map", () => {
  test('plain keys have their labels at once', async () => {
    const { shortcuts } = await inBrowser(getLayout('de'));
    expect([shortcuts.label('undo'), shortcuts.label('back')]).toEqual(['Ctrl+Y', 'Ctrl+Ü']);
  });

  test('a symbol is not called unreachable, and has its label after one press', async () => {
    const { shortcuts, ran } = await inBrowser(getLayout('de'), { matchByTypedKey: true });
    expect(shortcuts.explain('comment')).toMatchObject([{ status: 'ok', label: 'Ctrl+/' }]);
    shortcuts.handle(eventOn('de', 'ctrl+shift', 'Digit7'));
    expect([ran(), shortcuts.label('comment')]).toEqual([['comment'], 'Ctrl+Shift+7']);
  });

  test('a step that teaches something goes on with its sequence, and a recorded press teaches too', async () => {
    const { shortcuts, ran } = await inBrowser(getLayout('de'), { matchByTypedKey: true });
    for (const event of [eventOn('de', 'plain', 'KeyG'), eventOn('de', 'shift', 'Minus')]) shortcuts.handle(event);
    expect(ran()).toEqual(['help']);
    createRecorder(shortcuts).start();
    shortcuts.handle(eventOn('de', 'shift', 'Digit7'));
    expect(shortcuts.label('comment')).toBe('Ctrl+Shift+7');
  });

  test('listeners hear of a press only when a label changes', async () => {
    const { shortcuts } = await inBrowser(getLayout('de'), { matchByTypedKey: true });
    const labels = [];
    shortcuts.subscribe(() => labels.push(shortcuts.label('comment')));
    for (const event of keyboardNamed('de').holding('plain', 'shift')) {
      if (event.code !== 'KeyG') shortcuts.handle(event);
    }
    expect(labels).toEqual(['Ctrl+/', 'Ctrl+Shift+7']);
  });

  test('a new keymap drops what was learned, at the first press that shows it', async () => {
    const { shortcuts, browser } = await inBrowser(getLayout('de'), { matchByTypedKey: true });
    shortcuts.handle(eventOn('de', 'shift', 'Digit7'));
    browser.layout = getLayout('us');
    shortcuts.handle(eventOn('us', 'plain', 'KeyZ'));
    await vi.waitFor(() => expect(standing(shortcuts)).toEqual(['browser', 'none', '']));
    expect(shortcuts.explain('comment')).toMatchObject([{ label: 'Ctrl+/', presses: [{ code: 'Slash' }] }]);
  });

  test.each([
    ['with Shift', 'ctrl KeyY, ctrl+shift Digit7', 'mod+/', 'Ctrl+Shift+7'],
    ['on a key that lost its guess', 'ctrl KeyY, shift Digit7, plain Slash', 'mod+-', 'Ctrl+-', 'Slash'],
  ])(
    'after a switch that the browser misses, a symbol %s outranks the guess',
    async (_, presses, keys, label, code) => {
      const { shortcuts } = await inBrowser(getLayout('us'), { matchByTypedKey: true }, { it: keys });
      for (const press of presses.split(', ')) shortcuts.handle(eventOn('de', ...press.split(' ')));
      expect(shortcuts.explain('it')).toMatchObject([{ label, presses: [{ code: code ?? 'Digit7' }] }]);
    },
  );

  test('on Windows, one press shows whether Ctrl+Alt is AltGr on a key', async () => {
    const layout = getLayout('de', 'windows');
    const { shortcuts } = await inBrowser(layout, { platform: 'windows' }, { at: 'ctrl+alt+q' });
    shortcuts.handle(keyEvent({ code: 'KeyQ', ctrl: true, alt: true }, { layout }));
    shortcuts.handle({ key: 'n', code: 'KeyN', ctrlKey: true, altKey: true });
    const { keys } = shortcuts.getState().layout;
    expect([shortcuts.explain('at')[0].status, keys.get('KeyN').levels[2]]).toEqual(['unreachable', '']);
  });

  test('on recorded layouts, once every key has been pressed, each label runs its command', {
    timeout: 120_000,
  }, async () => {
    const chords = [..."azqwm17`-=[]\\;',./"].map((key) => `ctrl+${key}`);
    const commands = Object.fromEntries(chords.map((keys) => [keys, keys]));
    let checked = 0;
    for (const keyboard of keyboards.filter((_, index) => index % 8 === 0)) {
      const { shortcuts, ran } = await inBrowser(keyboard.layout, { matchByTypedKey: true }, commands);
      for (const event of keyboard.holding('ctrl', 'ctrl+shift')) shortcuts.handle(event);
      for (const id of chords) {
        const [{ status, presses }] = shortcuts.explain(id);
        const event = status === 'ok' && keyboard.event(heldFor(presses[0]), presses[0].code);
        if (!event) continue;
        ran();
        shortcuts.handle(event);
        expect(ran(), keyboard.id).toEqual([id]);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(1000);
  });
});

describe('ordinary use leaves a right map right', () => {
  const LEVEL_5 = { key: 'ShiftLevel5', code: 'ControlRight' };

  test('the fifth level teaches nothing, and learning goes on after it', async () => {
    const { shortcuts } = await inBrowser(keyboardNamed('ca-multix').layout, { matchByTypedKey: true });
    const { layout } = shortcuts.getState();
    for (const event of [LEVEL_5, { key: 'œ', code: 'KeyE' }, { key: '¹', code: 'Digit1' }]) shortcuts.handle(event);
    expect(shortcuts.getState().layout).toBe(layout);
    for (const event of [eventOn('ca-multix', 'plain', 'KeyE'), eventOn('ca-multix', 'shift', 'Digit1')]) {
      shortcuts.handle(event);
    }
    expect(shortcuts.getState().layout.keys.get('Digit1').levels[1]).toBe('!');
  });

  test('learning goes on after a dead key that the fifth level follows', async () => {
    const { shortcuts } = await inBrowser(keyboardNamed('ca-multix').layout);
    const usual = [eventOn('ca-multix', 'plain', 'KeyE'), eventOn('ca-multix', 'shift', 'Digit1')];
    for (const event of [{ key: 'Dead', code: 'BracketLeft' }, LEVEL_5, ...usual]) shortcuts.handle(event);
    expect(shortcuts.getState().layout.keys.get('Digit1').levels[1]).toBe('!');
  });

  test('a key that once reported a name has its label back when it types again', async () => {
    const { shortcuts } = await inBrowser(keyboardNamed('de-neo').layout, { matchByTypedKey: true }, { insert: 'i' });
    const before = shortcuts.explain('insert');
    // With the fifth level locked, no modifier comes first.
    shortcuts.handle({ key: 'ArrowLeft', code: 'KeyS' });
    shortcuts.handle(eventOn('de-neo', 'plain', 'KeyS'));
    expect(shortcuts.explain('insert')).toEqual(before);
  });

  test('text that a program types on macOS is not what the A key types', () => {
    const layout = getLayout('us', 'mac');
    const { shortcuts } = handledRegistry(COMMANDS, { layout, platform: 'mac', matchByTypedKey: true });
    for (const key of 'quiz') shortcuts.handle({ key, code: 'KeyA' });
    expect(shortcuts.getState().layout).toBe(layout);
    shortcuts.handle({ key: 'a', code: 'KeyQ' });
    expect(shortcuts.getState().layout.keys.get('KeyA').levels[0]).toBe('q');
  });

  test.each([
    ['an apostrophe that was taken for an accent', 'pl-qwertz', 'plain', 'Equal'],
    ['a letter with no capital on its key', 'lk-us', 'shift', 'KeyE'],
  ])("%s corrects a guess about the browser's map, and not the map", async (_, id, held, code) => {
    const { shortcuts } = await inBrowser(keyboardNamed(id).layout);
    const event = eventOn(id, held, code);
    shortcuts.handle(event);
    const { layout, layoutSource } = shortcuts.getState();
    expect([layoutSource, layout.keys.get(code).levels[Number(event.shiftKey)]]).toEqual(['browser', event.key]);
  });
});

describe('a map that a press contradicts', () => {
  const start = () => handledRegistry(COMMANDS, { layout: getLayout('us') });

  test('is corrected, loses its name and is no longer certain, until a press agrees with it again', () => {
    const { shortcuts } = start();
    shortcuts.handle(eventOn('de', 'ctrl', 'KeyZ'));
    expect([shortcuts.label('undo'), shortcuts.label('redo')]).toEqual(['Ctrl+Y', 'Ctrl+Z']);
    expect(standing(shortcuts)).toEqual(['presses', 'empty', '']);
    shortcuts.handle(eventOn('us', 'plain', 'KeyY'));
    expect([shortcuts.label('undo'), ...standing(shortcuts)]).toEqual(['Ctrl+Z', 'app', 'ok', 'English (US)']);
  });

  test.each([
    ['with Shift', 'mod+/', [eventOn('de', 'shift', 'Digit7')], 'Digit7'],
    ['with AltGr', '[', [eventOn('de', 'plain', 'KeyY'), eventOn('de', 'altgr', 'Digit8')], 'Digit8'],
  ])('has a symbol where it was seen %s', (_, keys, events, code) => {
    const { shortcuts } = handledRegistry({ it: keys }, { layout: getLayout('us'), matchByTypedKey: true });
    for (const event of events) shortcuts.handle(event);
    expect(shortcuts.explain('it')).toMatchObject([{ presses: [{ code }] }]);
  });

  test.each(['us-dvorak', 'fr', 'ru'])('becomes %s, key by key', (id) => {
    const { shortcuts } = start();
    const events = keyboardNamed(id).holding('ctrl');
    for (const event of events) shortcuts.handle(event);
    const { keys } = shortcuts.getState().layout;
    const typing = events.filter(({ key }) => key.length === 1);
    expect(typing.map(({ code }) => keys.get(code)?.levels[0])).toEqual(typing.map(({ key }) => key));
  });

  test('keeps no trace of the order of the presses', () => {
    const events = ['KeyZ', 'BracketLeft', 'Semicolon', 'Quote'].map((code) => eventOn('de', 'plain', code));
    const [forward, backward] = [events, events.toReversed()].map((list) => {
      const { shortcuts } = start();
      for (const event of list) shortcuts.handle(event);
      return JSON.stringify(shortcuts.getState().layout.dump);
    });
    expect(forward).toBe(backward);
  });

  test.each([
    ['Caps Lock', [{ key: '1', code: 'Digit1', getModifierState: (name) => name === 'CapsLock' }]],
    ['an accent and its letter', [eventOn('fr', 'plain', 'BracketLeft'), { key: 'ê', code: 'KeyE' }]],
    ['an input method', [{ key: 'ㅎ', code: 'KeyG', isComposing: true }]],
    ['a password', [{ key: 'x', code: 'KeyA', target: { localName: 'input', type: 'password' } }]],
    [
      'a password in a shadow root',
      [{ key: 'x', code: 'KeyA', target: {}, composedPath: () => [{ localName: 'input', type: 'password' }] }],
    ],
    ["a script's event", [{ key: 'a', code: 'KeyA', isTrusted: false }]],
  ])('is not what %s makes of one', (_, events) => {
    const layout = getLayout('fr');
    const { shortcuts } = handledRegistry({}, { layout });
    for (const event of events) shortcuts.handle(event);
    expect(shortcuts.getState().layout).toBe(layout);
  });
});

test('with no map, presses alone make a layout, but `layout: null` stays null', () => {
  const [unknown, none] = [undefined, null].map((layout) => handledRegistry(COMMANDS, { layout }).shortcuts);
  unknown.handle(eventOn('us', 'plain', 'KeyA'));
  expect(standing(unknown)).toEqual(['none', 'none', undefined]);
  for (const shortcuts of [unknown, none]) shortcuts.handle(eventOn('de', 'plain', 'KeyZ'));
  expect([unknown.label('undo'), none.label('undo'), none.getState().layout]).toEqual(['Ctrl+Y', 'Ctrl+Z', null]);
});
