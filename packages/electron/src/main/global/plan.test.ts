import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { compileKeymap, parseCommands, resolveAll, say, US_KEYS } from '../../../../core/src/internal.ts';
import { getLayout } from '../../../../testing/src/index.ts';
import { situationOf } from '../main-situation.ts';
import { GLOBAL_REASONS } from './global-reasons.ts';
import { globalKeyOf } from './key-name.ts';
import { planGlobals } from './plan.ts';

function plan(commands, platform, layout, matchByTypedKey = true, wayland = 'none') {
  const keyboard = { platform, layout: typeof layout === 'string' ? getLayout(layout, platform) : layout };
  const keymap = compileKeymap({ ...keyboard, matchByTypedKey }, parseCommands(commands, platform));
  const situation = situationOf({ available: new Set(), context: new Map([['busy', true]]) }, () => true);
  const idsFrom = (contender) => (contender ? [contender.binding.command.id, ...idsFrom(contender.next())] : []);
  return planGlobals(keymap, wayland).map((each) => ({
    ...each,
    reason: inWords(each.reason),
    grab: each.grab && { ...each.grab, doubt: inWords(each.grab.doubt) },
    contenders: idsFrom(each.stroke && resolveAll(keymap, situation, [each.stroke])),
  }));
}
const inWords = (reason) => reason && say(GLOBAL_REASONS, reason);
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
  ['linux', 'us', 'shift', 'besides the modifier'],
  ['linux', 'de', 'mod+]', 'AltGr'],
  ['linux', 'de', 'mod+ü', 'Ctrl+Ü global on this layout'],
  ['linux', 'fr', 'mod+;', 'on this layout'],
  ['linux', 'us', 'mod+ü', 'No key types'],
  ['linux', 'us', 'mod+f13', 'cannot make Ctrl+F13 global'],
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
  for (const wayland of ['xwayland', 'native']) {
    expect(wishFor('mod+t', 'linux', 'us', true, wayland).grab.doubt).toContain('Wayland');
  }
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
