import { expect, test } from 'vitest';
import { layoutFromNativeKeymap } from './layout.ts';

const map = { KeyA: { value: 'a', withShift: 'A' } };
const nameOf = (platform, info) => layoutFromNativeKeymap({ platform, info, map }).name;

test.each([[[]], [null], [{}], [{ KeyA: { value: '' } }]])('the empty map %j is no layout', (empty) => {
  expect(layoutFromNativeKeymap({ platform: 'linux', info: null, map: empty })).toBeNull();
});

test('the name is that of the active layout on each platform', () => {
  expect(nameOf('linux', { layout: 'us,de', variant: ',neo', group: 1 })).toBe('de(neo)');
  expect(nameOf('linux', { layout: 'us,de', variant: '', group: 1 })).toBe('de');
  expect(nameOf('windows', { name: '00000407', id: '', text: 'German' })).toBe('German');
  expect(nameOf('mac', { id: 'com.apple.keylayout.German', localizedName: 'Deutsch' })).toBe('Deutsch');
  expect(nameOf('mac', { id: 'com.apple.keylayout.German' })).toBe('German');
  expect(nameOf('linux', null)).toBe('');
});

test('a dead key is known by the accent on its cap', () => {
  const { keys } = layoutFromNativeKeymap({
    platform: 'linux',
    info: null,
    map: { Equal: { value: '\u0302', withShift: '°' } },
  });
  expect(keys.get('Equal')).toEqual({ levels: ['^', '°', '', ''], dead: [true, false, false, false] });
});

test("a Mac's ISO keyboard has Backquote and IntlBackslash where Chromium reports them", () => {
  const corner = { Backquote: { value: '<' }, IntlBackslash: { value: '^' } };
  const backquote = (iso) =>
    layoutFromNativeKeymap({ platform: 'mac', info: null, map: corner, iso }).keys.get('Backquote');
  expect([backquote(true).levels[0], backquote(false).levels[0]]).toEqual(['^', '<']);
});

test('newer Chromium does not swap them', () => {
  const corner = { Backquote: { value: '<' }, IntlBackslash: { value: '^' } };
  const { keys } = layoutFromNativeKeymap({ platform: 'mac', info: null, map: corner, iso: true, swapsIsoKeys: false });
  expect(keys.get('Backquote').levels[0]).toBe('<');
});

test('the number pad is not part of a layout', () => {
  const { keys } = layoutFromNativeKeymap({
    platform: 'linux',
    info: null,
    map: { ...map, NumpadDivide: { value: '/' } },
  });
  expect([...keys.keys()]).toEqual(['KeyA']);
});
