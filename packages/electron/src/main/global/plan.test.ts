import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import {
  BINDING_REASONS,
  compileKeymap,
  GLOBAL_REASONS,
  parseCommands,
  resolveAll,
  say,
  US_KEYS,
} from '../../../../core/src/internal.ts';
import { getLayout } from '../../../../testing/src/index.ts';
import { globalKeyOf } from '../accelerators/key-name.ts';
import { situationOf } from '../runtime/main-situation.ts';
import { traitsOf } from '../system/electron-versions.ts';
import { planGlobals } from './plan.ts';

function plan(commands, platform, layout, matchByTypedKey = true, wayland = 'none', electron = 25) {
  const keyboard = { platform, layout: typeof layout === 'string' ? getLayout(layout, platform) : layout };
  const keymap = compileKeymap({ ...keyboard, matchByTypedKey }, parseCommands(commands, platform));
  const situation = situationOf({ available: new Set(), context: new Map([['busy', true]]) }, () => true);
  const idsFrom = (contender) => (contender ? [contender.binding.command.id, ...idsFrom(contender.next())] : []);
  return planGlobals(keymap, wayland, traitsOf(electron)).map((each) => ({
    ...each,
    reason: inWords(each.reason),
    grab: each.grab && { ...each.grab, doubt: inWords(each.grab.doubt) },
    contenders: idsFrom(each.stroke && resolveAll(keymap, situation, [each.stroke])),
  }));
}
const inWords = (reason) => reason && say({ ...BINDING_REASONS, ...GLOBAL_REASONS }, reason);
const go = (keys, more = {}) => ({ title: 'Go', keys, global: true, ...more });
const wishFor = (keys, ...rest) => plan({ go: go(keys) }, ...rest)[0];

test.each([
  ['mac', 'us(dvorak)', true, 'mod+t', 'Super+K'],
  ['mac', 'us(dvorak)', false, 'mod+t', 'Super+T'],
  ['mac', 'de', true, 'mod+ü', 'Super+['],
  ['mac', 'de', true, 'mod+/', 'Shift+Super+7'],
  ['mac', 'us', true, 'alt+space', 'Alt+Space'],
  ['linux', 'us(dvorak)', true, 'mod+t', 'Ctrl+T'],
  ['linux', 'us(dvorak)', false, 'mod+t', 'Ctrl+Y'],
  ['linux', 'de', true, 'mod+/', 'Ctrl+Shift+7'],
  ['linux', 'fr', true, 'mod+1', 'Ctrl+1'],
  ['linux', 'us', true, 'mod+plus', 'Ctrl+Shift+='],
  ['linux', 'us', true, 'mod+[ArrowUp]', 'Ctrl+Up'],
  ['windows', 'us', true, 'f9', 'F9'],
])('on %s %s, by typed key %s, %s is %s', (platform, layout, typed, keys, accelerator) => {
  expect(wishFor(keys, platform, layout, typed).grab).toMatchObject({ accelerator, doubt: undefined });
});

test.each([
  ['linux', 'us', 'mod+k s', 'not a sequence'],
  ['linux', 'us', 'shift', 'needs another key'],
  ['linux', 'us', 'ctrl+alt', 'needs another key'],
  ['linux', 'us', 'shift shift', 'needs another key'],
  ['linux', 'us', '[ControlRight]', 'needs another key'],
  ['linux', 'us', 'mod+mouseback', 'A mouse button or the wheel'],
  ['linux', 'de', 'mod+]', 'AltGr'],
  ['linux', 'de', 'mod+ü', 'Ctrl+Ü system-wide on this layout'],
  ['linux', 'fr', 'mod+;', 'on this layout'],
  ['linux', 'us', 'mod+ü', 'No key types'],
  ['linux', 'us', 'mod+f13', 'cannot make Ctrl+F13 system-wide'],
  ['linux', 'us', 'shift+a', 'every other app'],
  ['linux', 'us', 'enter', 'every other app'],
  ['linux', null, 'mod+ü', 'layout is unknown'],
  ['mac', 'de', 'alt+l', 'Add ⌘'],
  ['windows', 'de', 'ctrl+alt+q', 'AltGr'],
  ['windows', 'us', 'mod+pause', 'cannot make'],
])('on %s %s, %s is refused', (platform, layout, keys, reason) => {
  expect(wishFor(keys, platform, layout)).toMatchObject({
    status: 'unsupported',
    reason: expect.stringContaining(reason),
  });
});

test('a grab that may not work says why', () => {
  expect(wishFor('mod+t', 'linux', 'us', true, 'xwayland').grab.doubt).toContain('Wayland');
  expect(wishFor('mod+t', 'linux', null, false, 'native').grab.doubt).toContain('US layout');
  expect(wishFor('mediaplaypause', 'mac', 'us').grab.doubt).toContain('Accessibility');
  const isGuess = (platform, typed) => Boolean(wishFor('mod+t', platform, null, typed).grab.doubt);
  expect(['mac', 'windows'].flatMap((os) => [isGuess(os, true), isGuess(os, false)])).toEqual([
    true,
    false,
    false,
    true,
  ]);
});

test('the Wayland portal is asked for a character, with no need of a Latin layout', () => {
  const grabOf = (keys, layout) => wishFor(keys, 'linux', layout, true, 'native').grab;
  expect(grabOf('mod+t', 'us(dvorak)')).toMatchObject({ accelerator: 'Ctrl+T', code: 'KeyK' });
  expect(grabOf('mod+z', 'ru').accelerator).toBe('Ctrl+Z');
  expect(grabOf('mod+z', 'ru').keepOnly).toBeUndefined();
});

test('with several X11 layouts, the lowest keycode that has a letter in any of them is grabbed', () => {
  const keyOf = (code, id, layout, group) => {
    const { dump, ...rest } = getLayout(id);
    return globalKeyOf(code, { platform: 'linux', layout: { ...rest, dump: { ...dump, info: { layout, group } } } });
  };
  expect(keyOf('KeyT', 'ru', 'us,ru', 1)).toEqual({ name: 't' });
  expect(keyOf('KeyT', 'ru', 'ru,ua', 0)).toEqual({ name: 't', keepOnly: true });
  expect(keyOf('KeyQ', 'ru', 'fr,ru', 1)).toBeUndefined();
  expect(inWords(keyOf('KeyT', 'us', 'us,epo', 0).doubt)).toContain('"epo"');
  expect(keyOf('KeyT', 'de', 'us,de', 1)).toEqual({ name: 't' });
  expect(keyOf('KeyY', 'de', 'us,de', 1)).toEqual({ name: 'z' });
  expect(keyOf('KeyZ', 'us', 'us,de', 0)).toBeUndefined();
  expect(keyOf('Semicolon', 'us', 'us,ru', 0)).toBeUndefined();
});

test('of two commands on one press the winner has it, and they share it if their conditions differ', () => {
  const [loser, winner] = plan({ a: go('mod+/'), b: go('mod+shift+7', { title: 'B' }) }, 'linux', 'de');
  expect(loser).toMatchObject({ status: 'taken', reason: 'Ctrl+Shift+7 runs "B" instead.' });
  expect(winner.grab.accelerator).toBe('Ctrl+Shift+7');
  const shared = plan({ a: go('f9'), b: go('f9', { when: 'busy', global: false }) }, 'linux', 'us');
  expect(shared).toMatchObject([{ id: 'a', contenders: ['b', 'a'] }]);
});

/** A layout of which only the first `count` levels are known, with no name and no virtual keys. */
function partly(layout, count = 1) {
  const keys = new Map([...layout.keys].map(([code, key]) => [code, { ...key, levels: key.levels.slice(0, count) }]));
  const unshifted = new Set([...keys.values()].map(({ levels }) => levels[0]));
  return { ...layout, keys, unshifted, dump: { platform: layout.dump.platform, info: null, map: {} } };
}

describe('on macOS', () => {
  const on = (electron, keys, layout, typed) => wishFor(keys, 'mac', layout, typed, 'none', electron);

  test.each([
    ['us(dvorak)', false, 'ctrl+alt+n', 'Ctrl+Alt+N', 'Ctrl+Alt+B'],
    ['us(dvorak)', true, 'ctrl+alt+n', 'Ctrl+Alt+L', 'Ctrl+Alt+N'],
    ['de', true, 'mod+ü', 'Super+[', 'Super+['],
    ['de', true, 'mod+-', 'Super+/', 'Super+-'],
    ['ru', true, 'mod+n', 'Super+N', 'Super+N'],
    ['us', true, 'mod+f5', 'Super+F5', 'Super+F5'],
    // The search for a character would end on the number pad, or on a typing key before it.
    ['fr', true, 'mod+1', 'Super+1', undefined],
    ['us', true, 'mod+numpad1', 'Super+num1', undefined],
    ['fr', true, 'mod+numpad1', 'Super+num1', 'Super+num1'],
  ])('%s, by typed key %s: %s is %s before Electron 44, and then %s', (layout, typed, keys, ...accelerators) => {
    expect([43, 44].map((electron) => on(electron, keys, layout, typed).grab?.accelerator)).toEqual(accelerators);
  });

  test('with no layout, Electron 44 is sure of a typed key and not of a position', () => {
    expect([true, false].map((typed) => Boolean(on(44, 'mod+t', null, typed).grab.doubt))).toEqual([false, true]);
  });

  test('where Chromium swaps the ISO keys, the backquote accelerator is the key beside Shift', () => {
    const layout = getLayout('de', 'mac');
    const iso = { ...layout, dump: { ...layout.dump, iso: true } };
    const grabsOf = (electron) =>
      ['mod+[Backquote]', 'mod+[IntlBackslash]'].map((keys) => on(electron, keys, iso, false).grab?.accelerator);
    expect(grabsOf(25)).toEqual([undefined, 'Super+`']);
    expect(grabsOf(38)).toEqual(['Super+`', undefined]);
  });
});

test('on Windows, Ctrl+Alt is grabbed only once the key is known to have no AltGr character', () => {
  const us = getLayout('us', 'windows');
  for (const [keys, layout] of [
    ['ctrl+alt+n', null],
    ['ctrl+alt+n', partly(us, 2)],
    ['ctrl+alt+shift+n', partly(us, 3)],
  ]) {
    expect(wishFor(keys, 'windows', layout, false)).toMatchObject({
      status: 'unsupported',
      reason: expect.stringContaining('may type a character'),
    });
  }
  expect(wishFor('ctrl+alt+n', 'windows', partly(us, 3)).grab).toMatchObject({
    accelerator: 'Ctrl+Alt+N',
    doubt: undefined,
  });
  expect(wishFor('ctrl+alt+n', 'windows', 'pl', false).status).toBe('unsupported');
  for (const keys of ['ctrl+alt+f9', 'ctrl+shift+n', 'ctrl+alt+meta+n']) {
    expect(wishFor(keys, 'windows', null).grab).toBeDefined();
  }
});

describe.each(['linux', 'windows'])('on %s, with only the plain level known', (platform) => {
  test.each([
    ['de', 'mod+z', 'Ctrl+Y'],
    ['de', 'mod+7', 'Ctrl+7'],
    ['us(dvorak)', 'mod+t', 'Ctrl+Y'],
    ['fr', 'mod+q', 'Ctrl+A'],
  ])('%s: %s by position is %s', (id, keys, accelerator) => {
    const { grab } = wishFor(keys, platform, partly(getLayout(id, platform)), false);
    expect(grab).toMatchObject({ accelerator, doubt: undefined });
    expect(grab.keepOnly).toBeUndefined();
  });

  test.each([
    ['fr', 'mod+[Digit1]', 'Ctrl+1'],
    ['us', 'mod+[Slash]', 'Ctrl+/'],
  ])('%s: %s is %s, of which X11 cannot be sure', (id, keys, accelerator) => {
    const { grab } = wishFor(keys, platform, partly(getLayout(id, platform)), false);
    expect([grab.accelerator, Boolean(grab.doubt)]).toEqual([accelerator, platform === 'linux']);
  });

  test('a key that is not known at all is a guess', () => {
    const layout = partly(getLayout('us', platform));
    layout.keys.delete('KeyT');
    expect(wishFor('mod+[KeyT]', platform, layout, false).grab.doubt).toContain('unknown');
  });
});

test('keys that Electron cannot ask the Wayland portal for are refused, and stay global elsewhere', () => {
  for (const keys of ['f9', 'mod+f10', 'mod+/', 'mod+plus', 'mod+enter', 'mod+numpad1', 'mediastop', 'mod+mediastop']) {
    expect(wishFor(keys, 'linux', 'us', true, 'native')).toMatchObject({
      status: 'unsupported',
      reason: expect.stringContaining('on this desktop (Wayland)'),
    });
    expect(wishFor(keys, 'linux', 'us', true, 'xwayland').grab).toBeDefined();
  }
  const acceleratorOf = (keys, layout = 'us') => wishFor(keys, 'linux', layout, true, 'native').grab?.accelerator;
  expect(['mod+,', 'alt+space', 'mod+up'].map((keys) => acceleratorOf(keys))).toEqual([
    'Ctrl+,',
    'Alt+Space',
    'Ctrl+Up',
  ]);
  expect(acceleratorOf('mod+1', 'fr')).toBe('Ctrl+1');
  expect(acceleratorOf('mod+ç', 'tr')).toBeUndefined();
});

const folder =
  process.env.KEYWRIGHT_DUMPS ?? fileURLToPath(new URL('../../../../../../shared/layouts', import.meta.url));
const read = (name) => JSON.parse(readFileSync(`${folder}/${name}`, 'utf8'));

describe.skipIf(!existsSync(`${folder}/windows`))('on dumps of real layouts, if KEYWRIGHT_DUMPS has them', () => {
  test.each([
    ['windows/de-German', true, 'mod+ü', 'Ctrl+;'],
    ['windows/de-German', true, 'mod+plus', 'Ctrl+='],
    ['windows/de-German', true, 'mod+#', 'Ctrl+/'],
    ['windows/de-German', false, 'mod+z', 'Ctrl+Y'],
    ['windows/de-German', true, 'mod+<', undefined],
    ['windows/en-Dvorak', false, 'mod+t', 'Ctrl+Y'],
    ['windows/fr-French', true, 'mod+1', 'Ctrl+1'],
    ['mac/fr-French', true, 'mod+a', 'Super+Q'],
    ['mac/en-Dvorak', true, 'mod+s', 'Super+;'],
  ])('%s, by typed key %s: %s is %s', (name, typed, keys, accelerator) => {
    const layout = getLayout(read(`${name}.json`));
    expect(wishFor(keys, layout.dump.platform, layout, typed).grab?.accelerator).toBe(accelerator);
  });

  test.each([
    ['windows', 700],
    ['linux', 1000],
  ])(
    'on %s, a key that is named from its plain level alone has the name that the whole map gives',
    (platform, least) => {
      const named = readdirSync(`${folder}/${platform}`).flatMap((file) => {
        const layout = getLayout(read(`${platform}/${file}`), platform);
        return [...US_KEYS.keys()].flatMap((code) => {
          const key = globalKeyOf(code, { platform, layout: partly(layout) });
          const isRight = key?.name === globalKeyOf(code, { platform, layout })?.name;
          return key && !key.doubt ? { at: `${file} ${code} ${key.name}`, isRight } : [];
        });
      });
      expect(named.length).toBeGreaterThan(least);
      expect(named.filter(({ isRight }) => !isRight).map(({ at }) => at)).toEqual([]);
    },
  );

  test("on X11 a key is named only if its recorded keyCode is that name's", () => {
    const keyCodes = ({ presses }, held) => new Map(presses[held].map(([code, , keyCode]) => [code, keyCode]));
    const onUs = keyCodes(read('linux/us.json'), 'ctrl');
    const byName = new Map([...US_KEYS].map(([code, [name]]) => [name, onUs.get(code)]));
    const named = readdirSync(`${folder}/linux`).flatMap((file) => {
      const dump = read(`linux/${file}`);
      const keyboard = { platform: 'linux', layout: getLayout(dump, 'linux') };
      return ['ctrl', 'ctrl+shift'].flatMap((held) =>
        [...keyCodes(dump, held)].flatMap(([code, keyCode]) => {
          const name = globalKeyOf(code, keyboard)?.name;
          return name ? { at: `${file} ${held} ${code} ${name} ${keyCode}`, fires: byName.get(name) === keyCode } : [];
        }),
      );
    });
    expect(named.length).toBeGreaterThan(2000);
    expect(named.filter(({ fires }) => !fires).map(({ at }) => at)).toEqual([]);
  });
});

test('a key whose condition is for another platform is not grabbed', () => {
  const bindings = [
    { keys: 'ctrl+f2', when: 'isMac' },
    { keys: 'ctrl+f3', when: '!isMac' },
  ];
  const keysOn = (platform) => plan({ go: go(null, { bindings }) }, platform, 'us').map(({ keys }) => keys);
  expect(['mac', 'linux'].map(keysOn)).toEqual([['ctrl+f2'], ['ctrl+f3']]);
});
