import { expect, test, vi } from 'vitest';
import { createShortcuts } from '../../renderer/src/index.ts';
import { getLayout, press } from './index.ts';

function setUp(keys, layout, options) {
  const commands = { go: { title: 'Go', keys } };
  const { platform } = layout.dump;
  const shortcuts = createShortcuts({ commands, layout, platform, target: null, storage: null, ...options });
  const go = vi.fn();
  shortcuts.on('go', go);
  const handle = vi.spyOn(shortcuts, 'handle');
  const sent = () => handle.mock.calls.map(([{ type, code }]) => `${type === 'keydown' ? '↓' : '↑'}${code}`).join(' ');
  return { shortcuts, go, sent };
}

test("a press uses the registry's layout: Dvorak T runs by typed key, and not by position", () => {
  const typed = setUp('mod+t', getLayout('us(dvorak)'), { matchByTypedKey: true });
  expect(press(typed.shortcuts, 'mod+t')).toBe(true);
  expect(typed.go).toHaveBeenCalledOnce();
  expect(typed.sent()).toBe('↓ControlLeft ↓KeyK ↑KeyK ↑ControlLeft');

  const { shortcuts } = setUp('mod+t', getLayout('us(dvorak)'));
  expect([press(shortcuts, 'mod+t'), press(shortcuts, 'mod+[KeyT]')]).toEqual([false, true]);
});

test('a sequence runs, with the ControlLeft that Windows sends ahead of AltGr', () => {
  const { shortcuts, go, sent } = setUp('g @', getLayout('de', 'windows'), { matchByTypedKey: true });
  expect(press(shortcuts, 'g @')).toBe(true);
  expect(go).toHaveBeenCalledOnce();
  expect(sent()).toBe('↓KeyG ↑KeyG ↓ControlLeft ↓AltRight ↓KeyQ ↑KeyQ ↑AltRight ↑ControlLeft');
});

test('on a Mac a key has no keyup under Command', () => {
  const { shortcuts, sent } = setUp('mod+s', getLayout('us', 'mac'));
  press(shortcuts, 'mod+s');
  expect(sent()).toBe('↓MetaLeft ↓KeyS ↑MetaLeft');
});

test('a letter in a text field is left to the field', () => {
  const { shortcuts } = setUp('j', getLayout('us'));
  expect(press(shortcuts, 'j', { target: { localName: 'textarea' } })).toBe(false);
  expect(press(shortcuts, 'j')).toBe(true);
});

test('a registry with no layout can be pressed on any', () => {
  const { shortcuts } = setUp('mod+w', getLayout('us'), { layout: null, matchByTypedKey: true });
  expect(press(shortcuts, 'mod+w', { layout: 'ru' })).toBe(true);
});

test('a registry that is not ready is an error, not a silent miss', () => {
  const registry = { handle: () => false, getState: () => ({ ready: false }) };
  expect(() => press(registry, 'a')).toThrow('Await shortcuts.ready');
});
