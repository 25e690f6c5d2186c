// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest';
import { createShortcuts } from '../../../renderer/src/index.ts';
import { getLayout } from '../../../testing/src/index.ts';
import { createPaletteModel } from '../index.ts';

const page = { title: 'Page', sources: [{ items: [{ id: 'inner', title: 'Inner' }] }] };

function registry(platform = 'linux', layout = 'us') {
  const commands = { a: { title: 'A' }, b: { title: 'B' }, c: { title: 'C' }, page: { title: 'Page' } };
  const options = { platform, layout: getLayout(layout, platform), target: null, storage: null };
  const shortcuts = createShortcuts({ commands, ...options });
  const ran = [];
  for (const id of 'abc') shortcuts.on(id, () => void ran.push(id));
  return { shortcuts, ran };
}

function setUp(keys, platform, layout) {
  const { shortcuts, ran } = registry(platform, layout);
  const palette = createPaletteModel(shortcuts, { history: null, pages: { page }, keys });
  palette.show();
  const key = (name, code = name, more = {}) =>
    palette.handleKey({ key: name, code, preventDefault() {}, stopPropagation() {}, ...more });
  const ctrl = (name, code, more) => key(name, code, { ctrlKey: true, ...more });
  return { shortcuts, palette, ran, key, ctrl, active: () => palette.getState().active };
}

test.each([
  ['us', ['n', 'KeyN'], ['p', 'KeyP']],
  ['us(dvorak)', ['n', 'KeyL'], ['p', 'KeyR']],
  ['ru', ['т', 'KeyN'], ['з', 'KeyP']],
])('on a Mac with %s, Ctrl+N and Ctrl+P move', (layout, n, p) => {
  const { ctrl, key, active } = setUp(undefined, 'mac', layout);
  expect([ctrl(...n), ctrl(...n), active()]).toEqual([true, true, 2]);
  expect([ctrl(...p), active()]).toEqual([true, 1]);
  const others = [key(...n, { metaKey: true }), ctrl(...n, { shiftKey: true }), ctrl(...n, { isComposing: true })];
  expect([...others, key(...n), active()]).toEqual([false, false, false, false, 1]);
});

test.each(['linux', 'windows'])('on %s they do not', (platform) => {
  const { ctrl, active } = setUp(undefined, platform);
  expect([ctrl('n', 'KeyN'), ctrl('p', 'KeyP'), active()]).toEqual([false, false, 0]);
});

test("an app's keys replace an action's defaults, and leave the other actions'", () => {
  const { palette, key, ctrl, active } = setUp({
    next: ['mod+j', 'tab'],
    previous: { mac: 'ctrl+k' },
    deleteWord: null,
  });
  expect([key('ArrowDown'), ctrl('j', 'KeyJ'), key('Tab'), active()]).toEqual([false, true, true, 2]);
  expect([ctrl('k', 'KeyK'), key('ArrowUp'), active()]).toEqual([false, true, 1]);
  expect(ctrl('w', 'KeyW')).toBe(false);
  const labels = ['next', 'previous', 'complete', 'deleteAll'].map((action) => palette.keysFor(action).label);
  expect(labels).toEqual(['Ctrl+J', '↑', '', 'Ctrl+U']);
});

test('the repeats of any key that chose are kept from the page', () => {
  const { shortcuts, ctrl, key, ran } = setUp({ choose: 'ctrl+y' });
  expect([key('Enter'), ctrl('y', 'KeyY'), ran]).toEqual([false, true, ['a']]);
  const preventDefault = vi.fn();
  shortcuts.handle({ key: 'y', code: 'KeyY', repeat: true, preventDefault });
  expect(preventDefault).toHaveBeenCalledOnce();
});

test('a back key that does not edit works with a query, and Escape closes at the top', () => {
  const { shortcuts, palette, key } = setUp({ back: ['escape', 'left'], close: 'ctrl+g' });
  palette.hide();
  shortcuts.run('page');
  palette.setQuery('in');
  expect([key('ArrowLeft'), palette.getState().breadcrumb]).toEqual([false, ['Page']]);
  key('Escape');
  key('Escape', 'Escape', { repeat: true });
  expect(palette.getState()).toMatchObject({ open: true, breadcrumb: [] });
  key('Escape');
  expect(palette.getState().open).toBe(false);
});

test.each([
  ['down', /"keys" must be an object by action/],
  [{ nxet: 'down' }, /"keys.nxet" names no action. Did you mean "next"\?/],
  [{ toString: 'down' }, /names no action. Use next, previous/],
  [{ next: 'ctlr+j' }, /"keys.next" cannot be read. Unknown modifier "ctlr" in "ctlr\+j". Did you mean "ctrl"\?/],
  [{ next: 7 }, /"keys.next" cannot be read. Keys that are not text/],
  [{ next: { mac: 'ctrl+x n' } }, /has the sequence "ctrl\+x n"/],
  [{ next: { macos: 'ctrl+n' } }, /has keys for "macos"/],
  [{ next: 'ctrl' }, /has the modifier "ctrl" alone/],
  [{ next: 'shift+j' }, /types into the query/],
  [{ next: '[KeyJ]' }, /types into the query/],
  [{ choose: 'space' }, /types into the query/],
  [{ choose: 'esc' }, /Only "close" and "back"/],
  [{ next: 'mod+j', previous: 'ctrl+j' }, /"keys.previous" has "ctrl\+j" on windows, and so has "keys.next"/],
])('%j is refused, and the old keys stay', (keys, message) => {
  const { shortcuts, palette, ctrl } = setUp({ next: 'ctrl+l' });
  expect(() => palette.configure({ keys })).toThrow(message);
  expect(ctrl('l', 'KeyL')).toBe(true);
  expect(() => createPaletteModel(shortcuts, { keys, command: 'other' })).toThrow(message);
  expect(shortcuts.run.bind(null, 'other')).toThrow('Unknown command');
  expect(() => Object.assign(document.createElement('keywright-palette'), { options: { keys } })).toThrow(message);
});

test("the element's hints and its rebind key follow the option, also while it is open", async () => {
  const element = document.body.appendChild(document.createElement('keywright-palette'));
  Object.assign(element, { shortcuts: registry('mac').shortcuts, options: { history: null } }).show();
  const hints = async () => {
    await element.updateComplete;
    return [...element.shadowRoot.querySelectorAll('[part=hint]')].map((hint) => hint.textContent);
  };
  expect(await hints()).toEqual(['Close Esc', 'Add shortcut ⌘↩', 'Choose ↩']);
  element.options = { history: null, keys: { choose: 'mod+enter', close: 'ctrl+g' } };
  expect(await hints()).toEqual(['Close ⌃G', 'Choose ⌘↩']);
  element.options = { history: null, keys: { rebind: 'f2', close: null } };
  expect(await hints()).toEqual(['Close Esc', 'Add shortcut F2', 'Choose ↩']);
  element.shadowRoot.querySelector('input').dispatchEvent(new KeyboardEvent('keydown', { key: 'F2', code: 'F2' }));
  await element.updateComplete;
  expect(element.shadowRoot.querySelector('[part~=recorder]')).not.toBeNull();
  element.remove();
});
