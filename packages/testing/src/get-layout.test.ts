import { expect, test } from 'vitest';
import { getLayout, layoutIds } from './index.ts';
import systems from './system-layouts.json' with { type: 'json' };

const levels = (layout, code) => layout.keys.get(code).levels;

test('every bundled layout decodes, with a name in words', () => {
  expect(layoutIds().length).toBeGreaterThan(540);
  for (const id of layoutIds()) {
    const layout = getLayout(id);
    expect(layout.name, id).toMatch(/\p{Lu}/u);
    expect(layout.keys.size, id).toBeGreaterThanOrEqual(47);
  }
  expect(layoutIds()).toEqual(expect.arrayContaining(layoutIds('common')));
});

test('bundled layouts have the characters on their key caps', () => {
  expect(getLayout('us(dvorak)').name).toBe('English (Dvorak)');
  expect(levels(getLayout('us(dvorak)'), 'KeyK')[0]).toBe('t');
  expect(levels(getLayout('de'), 'Digit7').slice(0, 3)).toEqual(['7', '/', '{']);
  expect(levels(getLayout('us'), 'Backslash').slice(0, 2)).toEqual(['\\', '|']);
  expect(levels(getLayout('ru'), 'KeyW')[0]).toBe('ц');
  expect(getLayout('de').keys.get('Backquote').dead[0]).toBe(true);
});

test('on Windows a US key has no AltGr character, and a German one keeps its own', () => {
  expect(levels(getLayout('us', 'windows'), 'KeyE')).toEqual(['e', 'E', '', '']);
  expect(levels(getLayout('de', 'windows'), 'KeyE')[2]).toBe('€');
});

test("macOS and Windows have their own layouts, and Linux's stands in for the others", () => {
  expect(levels(getLayout('de'), 'KeyK')[2]).not.toBe('');
  expect(levels(getLayout('de', 'windows'), 'KeyK')).toEqual(['k', 'K', '', '']);
  expect(levels(getLayout('de', 'mac'), 'KeyL')[2]).toBe('@');
  expect(getLayout('de', 'mac').keys.get('KeyN').dead).toEqual([false, false, true, false]);
  expect(levels(getLayout('hr', 'windows'), 'KeyQ')).toEqual(levels(getLayout('hr'), 'KeyQ'));
});

test("a system's layout has the letters and digits of each id that it stands for", () => {
  const rows = (layout) =>
    [...layout.keys].filter(([code]) => /^(Key|Digit)/.test(code)).map(([, key]) => key.levels[0]);
  const pairs = systems.layouts.flatMap(({ platform, ids }) => ids.split(' ').map((id) => [id, platform]));
  expect(pairs.length).toBe(46);
  for (const [id, platform] of pairs) {
    const linux = rows(getLayout(id));
    const differing = rows(getLayout(id, platform)).filter((character, index) => character !== linux[index]);
    // Apple's French has § and ! on the 6 and the 8.
    expect(differing, `${id} ${platform}`).toEqual(id === 'fr' && platform === 'mac' ? ['§', '!'] : []);
  }
});

test.each([
  ['us(dvorka)', 'us(dvorak)'],
  ['us-dvorak', 'us(dvorak)'],
  ['dvorak', 'us(dvorak)'],
  ['German', 'de'],
  ['DE', 'de'],
])('the unknown id %s suggests %s', (id, meant) => {
  expect(() => getLayout(id)).toThrow(`Unknown layout "${id}". Did you mean "${meant}"?`);
});

test('an id like no other says where the list is', () => {
  expect(() => getLayout('constructor')).toThrow('`keywright layouts` lists them');
  expect(() => getLayout('de', 'osx')).toThrow('Unknown platform "osx"');
});

const map = { KeyY: { value: 'z', withShift: 'Z' } };

test.each([
  ['a full dump', { platform: 'mac', info: null, map }, 'mac'],
  ['process.platform', { platform: 'win32', map }, 'windows'],
  ['macOS info', { info: { id: 'com.apple.keylayout.German', lang: 'de' }, mapping: map }, 'mac'],
  ['Windows info', { info: { name: '00000407', id: '', text: 'German' }, mapping: map }, 'windows'],
  ['X11 info', { info: { layout: 'de', variant: '' }, map }, 'linux'],
  ['a bare Windows map', { KeyY: { ...map.KeyY, vkey: 'VK_Z' } }, 'windows'],
  ['a bare macOS map', { KeyY: { ...map.KeyY, valueIsDeadKey: false } }, 'mac'],
  ['a bare X11 map', { KeyY: { ...map.KeyY, withLevel5: 'z' } }, 'linux'],
  ['diagnostics', { version: 1, layout: { platform: 'windows', info: null, map } }, 'windows'],
  ['a Layout', getLayout('de', 'mac'), 'mac'],
])('%s gives the layout and its platform', (_, dump, platform) => {
  const layout = getLayout(dump);
  expect([layout.dump.platform, levels(layout, 'KeyY')[0]]).toEqual([platform, 'z']);
});

test('a dump that was saved with decomposed letters keeps them', () => {
  const layout = getLayout({ platform: 'mac', map: { BracketLeft: { value: 'u\u0308' } } });
  expect(levels(layout, 'BracketLeft')[0]).toBe('ü');
});

test('the platform of a dump is never guessed or overruled', () => {
  expect(() => getLayout(map)).toThrow('does not show its platform');
  expect(getLayout(map, 'mac').dump.platform).toBe('mac');
  expect(() => getLayout({ platform: 'mac', map }, 'linux')).toThrow('from mac');
});

test.each([[{}], [[]], [null], [{ map: [] }], [{ layout: null }]])('%j is no dump', (dump) => {
  expect(() => getLayout(dump)).toThrow('The dump has no keys');
});
