// No event here was recorded on macOS or Windows. Those that are spelled out follow the public report named beside
// them; the rest come from the model in keywright/testing.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { getLayout, keyEvent, press } from '../../../testing/src/index.ts';
import { createShortcuts } from '../index.ts';

const field = { localName: 'input', type: 'text' };
const altGraph = { getModifierState: (name) => name === 'AltGraph' };

/** A registry in which each command is named by its keys. `send` returns the commands that the events ran. */
function setUp(layout, bindings, { matchByTypedKey = true, platform = layout.dump.platform } = {}) {
  const commands = Object.fromEntries(bindings.map((keys) => [keys, { title: keys, keys }]));
  const options = { commands, layout, platform, matchByTypedKey, target: null, storage: null, onClash: 'allow' };
  const shortcuts = createShortcuts(options);
  const ran = [];
  for (const id of bindings) shortcuts.on(id, () => void ran.push(id));
  const send = (...events) => {
    for (const event of events) shortcuts.handle(event);
    return ran.splice(0);
  };
  return { shortcuts, send };
}

/** A layout from each key's levels, with a space for none. */
function tiny(platform, keys, extra) {
  const entries = Object.entries(keys).map(([code, text]) => {
    const [value, withShift, withAltGr, withShiftAltGr] = [...text].map((level) => level.trim());
    return [code, { value, withShift, withAltGr, withShiftAltGr }];
  });
  const letters = [...'abcdefghijklmnopqrstuvwxyz'.toUpperCase()].map((cap) => [
    `Key${cap}`,
    { value: cap.toLowerCase(), withShift: cap },
  ]);
  return getLayout({ platform, map: Object.fromEntries([...letters, ...entries]), ...extra });
}

function macRules(german, us, dvorak) {
  // github/hotkey #43
  test('Command+Shift reports the unshifted key, and still gives the shifted symbol', () => {
    const chord = { metaKey: true, shiftKey: true };
    const seven = { key: '7', code: 'Digit7' };
    expect(setUp(german, ['mod+/', 'mod+7']).send({ ...seven, ...chord })).toEqual(['mod+/']);
    expect(setUp(german, ['mod+/', 'mod+7']).send({ ...seven, metaKey: true })).toEqual(['mod+7']);
    expect(setUp(us, ['mod+?', 'mod+/']).send({ key: '/', code: 'Slash', ...chord })).toEqual(['mod+?']);
    expect(setUp(us, ['mod+p', 'mod+shift+p']).send({ key: 'p', code: 'KeyP', ...chord })).toEqual(['mod+shift+p']);
  });

  // ianstormtaylor/is-hotkey #37
  test.each([true, false])('Option gives a glyph or Dead, yet means the key (typed: %s)', (matchByTypedKey) => {
    const { send } = setUp(us, ['alt+s', 'mod+alt+s', 'alt+e', 'mod+alt+e'], { matchByTypedKey });
    expect(send({ key: 'ß', code: 'KeyS', altKey: true })).toEqual(['alt+s']);
    expect(send({ key: 'ß', code: 'KeyS', altKey: true, metaKey: true, keyCode: 219 })).toEqual(['mod+alt+s']);
    expect(send({ key: 'Dead', code: 'KeyE', altKey: true })).toEqual(['alt+e']);
    expect(send({ key: 'Dead', code: 'KeyE', altKey: true, metaKey: true })).toEqual(['mod+alt+e']);
  });

  // zed-industries/zed #19695
  test.each([true, false])('German Option+L types @ in a text field (typed: %s)', (matchByTypedKey) => {
    const { shortcuts, send } = setUp(german, ['alt+l', '@', 'mod+alt+l'], { matchByTypedKey });
    const at = { key: '@', code: 'KeyL', altKey: true, preventDefault: vi.fn() };
    expect(shortcuts.handle({ ...at, target: field })).toBe(false);
    expect(at.preventDefault).not.toHaveBeenCalled();
    expect(send()).toEqual([]);
    expect(send(at)).toEqual(['alt+l']);
    expect(send({ ...at, metaKey: true, target: field })).toEqual(['mod+alt+l']);
  });

  // superset-sh/superset #4674
  test('"Dvorak - QWERTY ⌘" goes by the event under Command, though the map says Dvorak', () => {
    const { send } = setUp(dvorak, ['mod+t', 'mod+y', 'mod+shift+t', 'mod+shift+y', 'y']);
    expect(send({ key: 't', code: 'KeyT', metaKey: true })).toEqual(['mod+t']);
    expect(send({ key: 't', code: 'KeyT', metaKey: true, shiftKey: true })).toEqual(['mod+shift+t']);
    expect(send({ key: 'y', code: 'KeyT' })).toEqual(['y']);
  });

  // jaywcjlove/hotkeys-js #502
  test('a key that gets no keyup under Command runs again, and is released with Command', () => {
    const { shortcuts, send } = setUp(us, ['mod+s']);
    const released = vi.fn();
    shortcuts.on('mod+s', released, { keyup: true });
    const save = { key: 's', code: 'KeyS', metaKey: true };
    expect(send(save, save)).toEqual(['mod+s', 'mod+s']);
    expect(released).not.toHaveBeenCalled();
    send({ type: 'keyup', key: 'Meta', code: 'MetaLeft' });
    expect(released).toHaveBeenCalledOnce();
  });

  // TanStack/hotkeys #143
  test('after a screenshot chord, with no keyup and no blur, no modifier is stuck', () => {
    const { send } = setUp(us, ['s', 'mod+shift+s']);
    const command = { key: 'Meta', code: 'MetaLeft', metaKey: true };
    const shift = { key: 'Shift', code: 'ShiftLeft', metaKey: true, shiftKey: true };
    expect(send(command, shift, { key: 's', code: 'KeyS' })).toEqual(['s']);
  });

  // microsoft/vscode #24527
  test('an ISO keyboard swaps Backquote and IntlBackslash', () => {
    const { shortcuts, send } = setUp(getLayout({ ...german.dump, iso: true }), ['mod+<', 'mod+>']);
    const { code } = shortcuts.explain('mod+<')[0].presses[0];
    const inMap = [...german.keys].find(([, { levels }]) => levels[0] === '<')[0];
    expect([code, inMap].sort()).toEqual(['Backquote', 'IntlBackslash']);
    expect(send({ key: '<', code, metaKey: true, shiftKey: true })).toEqual(['mod+>']);
    // Where the keyboard's kind is unknown, the event outranks the map.
    expect(setUp(german, ['mod+<']).send({ key: '<', code, metaKey: true })).toEqual(['mod+<']);
  });
}

function windowsRules(german, us) {
  // w3c/uievents #147
  test.each([true, false])('German Ctrl+Alt+E types €, and is unreachable (typed: %s)', (matchByTypedKey) => {
    const { shortcuts, send } = setUp(german, ['ctrl+alt+e', 'ctrl+e', 'alt+e', 'e'], { matchByTypedKey });
    expect(send({ key: '€', code: 'KeyE', ...altGraph })).toEqual([]);
    expect(send({ key: '€', code: 'KeyE', ctrlKey: true, altKey: true, ...altGraph })).toEqual([]);
    expect(send({ key: '€', code: 'KeyE', ctrlKey: true, altKey: true })).toEqual([]);
    expect(shortcuts.explain('ctrl+alt+e')).toMatchObject([{ status: 'unreachable' }]);
    expect(shortcuts.explain('ctrl+alt+e')[0].reason).toContain('€');
    expect(shortcuts.label('ctrl+alt+e')).toBe('');
  });

  test('Ctrl+Alt works on a key with no AltGr character', () => {
    const chord = { ctrlKey: true, altKey: true };
    expect(setUp(german, ['ctrl+alt+t']).send({ key: 't', code: 'KeyT', ...chord })).toEqual(['ctrl+alt+t']);
    const { shortcuts, send } = setUp(us, ['ctrl+alt+e']);
    expect(send({ key: 'e', code: 'KeyE', ...chord })).toEqual(['ctrl+alt+e']);
    expect(shortcuts.label('ctrl+alt+e')).toBe('Ctrl+Alt+E');
  });

  test('a symbol typed with AltGr runs its binding, but stays text in a field', () => {
    const { send } = setUp(german, ['@', 'ctrl+alt+q']);
    expect(send({ key: '@', code: 'KeyQ', ...altGraph })).toEqual(['@']);
    expect(send({ key: '@', code: 'KeyQ', ...altGraph, target: field })).toEqual([]);
    expect(send({ key: '@', code: 'KeyQ', ctrlKey: true, altKey: true, ...altGraph, target: field })).toEqual([]);
  });

  // atom/atom-keymap #232
  test("AltGr's ControlLeft keydown does not end a sequence", () => {
    const { shortcuts, send } = setUp(german, ['g @', 'g']);
    const control = { key: 'Control', code: 'ControlLeft', ctrlKey: true };
    const altGr = { key: 'AltGraph', code: 'AltRight', ...altGraph };
    send({ key: 'g', code: 'KeyG' }, { type: 'keyup', key: 'g', code: 'KeyG' });
    expect(send(control, altGr, { ...control, repeat: true }, { ...altGr, repeat: true })).toEqual([]);
    expect(shortcuts.getState().pending).toEqual(['G']);
    expect(send({ key: '@', code: 'KeyQ', ...altGraph })).toEqual(['g @']);
  });
}

describe('macOS, on tiny maps', () =>
  macRules(
    tiny('mac', { KeyL: 'lL@', Digit7: '7/|\\', Backquote: '<>', IntlBackslash: '^°' }),
    tiny('mac', { KeyS: 'sSß', KeyE: 'eE´', Slash: '/?' }),
    tiny('mac', { KeyT: 'yY', KeyK: 'tT', KeyY: 'fF' }),
  ));

// Canadian French has such a key.
test('on a Mac, a letter that gives a space with Option is still that letter', () => {
  const layout = getLayout({ platform: 'mac', map: { KeyU: { value: 'u', withShift: 'U', withAltGr: ' ' } } });
  const event = { key: ' ', code: 'KeyU', metaKey: true, altKey: true };
  expect(setUp(layout, ['mod+alt+u']).send(event)).toEqual(['mod+alt+u']);
});

describe('Windows, on tiny maps', () =>
  windowsRules(tiny('windows', { KeyE: 'eE€', KeyQ: 'qQ@' }), tiny('windows', {})));

describe.each(['mac', 'windows'])('on %s', (platform) => {
  const mod = platform === 'mac' ? { metaKey: true } : { ctrlKey: true };

  // pingdotgg/t3code #5322
  test('an ignored repeat is still kept from the menu', () => {
    const close = { key: 'w', code: 'KeyW', ...mod };
    const repeat = { ...close, repeat: true, preventDefault: vi.fn() };
    expect(setUp(tiny(platform, {}), ['mod+w']).send(close, repeat)).toEqual(['mod+w']);
    expect(repeat.preventDefault).toHaveBeenCalledOnce();
  });

  // gpui-ce/gpui-ce #236
  test('the first and last presses of a composition run nothing', () => {
    const { send } = setUp(tiny(platform, {}), ['k', 'enter']);
    const [first, enter] = [
      { key: 'k', code: 'KeyK', isComposing: false },
      { key: 'Enter', code: 'Enter', isComposing: false },
    ];
    expect(send({ ...first, keyCode: 229 }, { ...first, key: 'Process' }, { ...enter, keyCode: 229 })).toEqual([]);
    expect(send(first, enter)).toEqual(['k', 'enter']);
  });
});

// Dumps of real layouts are other people's data, and are not part of this repository.
const folder = process.env.KEYWRIGHT_DUMPS ?? fileURLToPath(new URL('../../../../../shared/layouts', import.meta.url));
const hasDumps = existsSync(`${folder}/mac`) && existsSync(`${folder}/windows`);
const dump = (name) => getLayout(JSON.parse(readFileSync(`${folder}/${name}.json`, 'utf8')));
const namesIn = (platform) => readdirSync(`${folder}/${platform}`).map((file) => `${platform}/${file.slice(0, -5)}`);

const letters = [...'abcdefghijklmnopqrstuvwxyz0123456789'];
const symbols = [..."`-=[]\\;',./?<>@#", 'plus'];
const prefixes = ['', 'mod+', 'mod+shift+', 'alt+', 'mod+alt+'];
const everything = prefixes.flatMap((prefix) => [...letters, ...symbols].map((key) => prefix + key));

if (!hasDumps) {
  test.skip('real macOS and Windows layouts: KEYWRIGHT_DUMPS names no folder with mac/ and windows/ dumps', () => {});
} else {
  describe('macOS, on dumps', () => macRules(dump('mac/de-German'), dump('mac/en-US'), dump('mac/en-Dvorak')));
  describe('Windows, on dumps', () => windowsRules(dump('windows/de-German'), dump('windows/en-US')));

  describe.each([...namesIn('mac'), ...namesIn('windows')])('%s', (name) => {
    const layout = dump(name);
    const isMac = name.startsWith('mac');
    /** What AltGr or Option types, read from the dump and not from the model. */
    const thirdLevel = Object.entries(layout.dump.map)
      .filter(([code, { withAltGr }]) => layout.keys.has(code) && withAltGr?.length === 1)
      .map(([code, { value, withAltGr }]) => ({ code, value, key: withAltGr }));

    test.each([true, false])("the label's press fires (typed: %s)", (matchByTypedKey) => {
      const { shortcuts, send } = setUp(layout, [...everything, 'mod+f2 /'], { matchByTypedKey });
      expect(layout.dump.platform).toBe(isMac ? 'mac' : 'windows');
      for (const id of [...everything, 'mod+f2 /']) {
        const [{ status, presses, reason }] = shortcuts.explain(id);
        if (status !== 'ok') expect(reason, id).toBeTruthy();
        else expect([press(shortcuts, presses), send()], id).toEqual([true, [id]]);
      }
    });

    test.each([true, false])('every letter and digit can be pressed with mod (typed: %s)', (matchByTypedKey) => {
      const bindings = letters.map((key) => `mod+${key}`);
      const { shortcuts, send } = setUp(layout, bindings, { matchByTypedKey });
      for (const id of bindings) press(shortcuts, shortcuts.explain(id)[0].presses);
      expect(send()).toEqual(bindings);
    });

    test.each([true, false])('AltGr or Option text stays text in a field (typed: %s)', (matchByTypedKey) => {
      const { shortcuts } = setUp(layout, everything, { matchByTypedKey });
      const held = isMac ? { altKey: true } : altGraph;
      const events = [{ code: 'KeyA', key: 'a' }, ...thirdLevel.map(({ code, key }) => ({ code, key, ...held }))];
      expect(events.filter((event) => shortcuts.handle({ ...event, target: field }))).toEqual([]);
    });

    if (isMac) {
      test('Command+Shift and Option leave every letter its letter', () => {
        const { send } = setUp(layout, everything);
        // A key that gives a space has a test of its own.
        const onLetters = thirdLevel.filter(({ value, key }) => /^[a-z]$/.test(value) && key !== ' ');
        expect(onLetters).not.toEqual([]);
        for (const { code, value, key } of onLetters) {
          expect(send({ code, key: value, metaKey: true, shiftKey: true })).toEqual([`mod+shift+${value}`]);
          expect(send({ code, key, metaKey: true, altKey: true })).toEqual([`mod+alt+${value}`]);
        }
      });
      return;
    }

    test('Ctrl+Alt with a letter is unreachable exactly where AltGr types with it', () => {
      const { shortcuts } = setUp(layout, everything);
      for (const { value, withAltGr } of Object.values(layout.dump.map)) {
        if (!/^[a-z]$/.test(value)) continue;
        expect(shortcuts.explain(`mod+alt+${value}`)[0].status, value).toBe(withAltGr ? 'unreachable' : 'ok');
      }
    });

    test('AltGr with its ControlLeft keydown continues a sequence', (context) => {
      const symbol = thirdLevel.find(({ key }) => /[@#€{[\\]/.test(key));
      context.skip(!symbol, 'This layout has no AltGr symbol.');
      const { shortcuts, send } = setUp(layout, [`f2 ${symbol.key}`]);
      press(shortcuts, [{ code: 'F2' }, { code: symbol.code, altGr: true }]);
      expect(send()).toEqual([`f2 ${symbol.key}`]);
    });
  });
}

describe("by Chromium's source", () => {
  const german = tiny('windows', { KeyQ: 'qQ@', Digit7: '7/{' });
  const control = { key: 'Control', code: 'ControlLeft', ctrlKey: true };

  test.each([german, null])('Windows: AltGr with a key that has no such character runs nothing (map %#)', (layout) => {
    const { send } = setUp(layout, ['w', 'shift+w', '7', '@'], { platform: 'windows' });
    const [w, seven] = [
      { code: 'KeyW', ...altGraph },
      { code: 'Digit7', key: '7', ...altGraph },
    ];
    expect(send({ ...w, key: 'w' }, { ...w, key: 'W', shiftKey: true }, ...(layout ? [] : [seven]))).toEqual([]);
    expect(send({ key: '@', code: 'KeyQ', ...altGraph })).toEqual(['@']);
  });

  test('Windows: the ControlLeft that AltGr sends is not a lone ctrl, and a real one is', () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const { shortcuts, send } = setUp(german, ['ctrl', 'ctrl+s']);
    press(shortcuts, { code: 'KeyQ', altGr: true });
    vi.runAllTimers();
    expect(send()).toEqual([]);
    expect(send(control, { key: 's', code: 'KeyS', ctrlKey: true })).toEqual(['ctrl', 'ctrl+s']);
    expect(send(control, { ...control, type: 'keyup' })).toEqual(['ctrl']);
    send(control);
    vi.runAllTimers();
    expect([send(), setUp(tiny('windows', {}), ['ctrl']).send(control)]).toEqual([['ctrl'], ['ctrl']]);
  });

  test('Windows: a dead key, which the map does not mark, is known after one press', () => {
    const { shortcuts, send } = setUp(tiny('windows', { BracketLeft: '^¨' }), ['mod+[']);
    expect(send({ key: 'Dead', code: 'BracketLeft', ctrlKey: true })).toEqual(['mod+[']);
    expect(shortcuts.label('mod+[')).toBe('Ctrl+^');
  });

  test('macOS: Command and Option leave a letter its letter, even if they give an ASCII sign', () => {
    const { send } = setUp(tiny('mac', { KeyI: 'iIˆ' }), ['mod+alt+i', 'mod+^']);
    expect(send({ key: '^', code: 'KeyI', metaKey: true, altKey: true })).toEqual(['mod+alt+i']);
  });

  test('macOS: a Command level is known at once for "Dvorak - QWERTY ⌘", and after one press for any other', () => {
    const keys = { KeyC: 'jJ', KeyI: 'cC', KeyJ: 'hH', KeyH: 'iI' };
    const apple = setUp(tiny('mac', keys, { info: { id: 'com.apple.keylayout.DVORAK-QWERTYCMD' } }), ['mod+c', 'c']);
    const custom = setUp(tiny('mac', keys), ['mod+c', 'c']);
    custom.send({ key: 'c', code: 'KeyC', metaKey: true });
    for (const { shortcuts } of [apple, custom]) {
      expect(shortcuts.explain('mod+c')).toMatchObject([{ label: '⌘C', presses: [{ code: 'KeyC' }] }]);
      expect(shortcuts.explain('c')).toMatchObject([{ label: 'C', presses: [{ code: 'KeyI' }] }]);
    }
  });

  test.each([
    ['windows', german, { code: 'KeyW', altGr: true }, { key: 'w', modifierAltGraph: true }],
    ['windows', german, { code: 'Digit7', altGr: true, shift: true }, { key: '/', modifierAltGraph: true }],
    ['mac', tiny('mac', {}), { code: 'KeyW', alt: true }, { key: 'Unidentified' }],
    ['mac', getLayout('ru', 'mac'), { code: 'KeyW', meta: true }, { key: 'w' }],
    ['mac', getLayout('fr', 'mac'), { code: 'BracketLeft', meta: true, shift: true }, { key: 'Dead' }],
  ])('keyEvent on %s gives what Chromium would (%#)', (_, layout, keys, fields) => {
    expect(keyEvent(keys, { layout })).toMatchObject(fields);
  });
});
