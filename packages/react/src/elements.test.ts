// @vitest-environment happy-dom
import { act, createRef, createElement as h, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, test, vi } from 'vitest';
import { handledRegistry } from '../../renderer/src/fixtures/registry.mjs';
import { Cheatsheet, Kbd, Palette, ShortcutSettings, ShortcutsProvider } from './index.ts';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

function mount(shortcuts) {
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  return (child) => act(async () => root.render(h(StrictMode, null, h(ShortcutsProvider, { shortcuts }, child))));
}

test('a wrapper whose element is not defined says what to import, and still sets its properties', async () => {
  const complaints = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { shortcuts } = handledRegistry({});
  const ref = createRef();
  const render = mount(shortcuts);
  await render(h(ShortcutSettings, { ref, vscodeCommands: { a: 'b' } }));
  expect(complaints.mock.calls[0][0]).toContain("import 'keywright/ui'");
  expect(ref.current.shortcuts).toBe(shortcuts);
  expect(ref.current.vscodeCommands).toEqual({ a: 'b' });
  await render(null);
  complaints.mockRestore();
});

test('props reach the element, change and go away', async () => {
  await import('../../ui/src/index.ts');
  const render = mount(handledRegistry({ save: 'mod+s', open: 'f2' }).shortcuts);
  const ref = createRef();
  const spoken = () => ref.current.shadowRoot.querySelector('[role=img]').getAttribute('aria-label');
  await render(
    h(Kbd, { ref, command: 'save', className: 'hint', hidden: false, strings: { spokenKeys: () => 'Strg S' } }),
  );
  expect([spoken(), ref.current.className, ref.current.hidden]).toEqual(['Strg S', 'hint', false]);
  await render(h(Kbd, { ref, command: 'open' }));
  expect(spoken()).toBe('F2');
  await render(null);
  expect(ref.current).toBeNull();
}, 30_000);

test('a callback ref can open the cheat sheet, and unmounting takes its layer and command away', async () => {
  await import('../../ui/src/index.ts');
  const { shortcuts } = handledRegistry({});
  const render = mount(shortcuts);
  await render(h(Cheatsheet, { ref: (sheet) => sheet?.show() }));
  expect([shortcuts.getState().layers.length, shortcuts.label('keywright.cheatsheet')]).toEqual([1, 'F1']);
  await render(null);
  expect([shortcuts.getState().layers.length, shortcuts.label('keywright.cheatsheet')]).toEqual([0, '']);
}, 30_000);

test('the palette follows its props, and reports only the changes that they did not make', async () => {
  await import('../../ui/src/index.ts');
  const render = mount(handledRegistry({ save: 'mod+s' }).shortcuts);
  const ref = createRef();
  const changes = [];
  const note = (value) => changes.push(value);
  const props = { ref, onOpenChange: note, onQueryChange: note };
  await render(h(Palette, { ...props, open: true, query: 'sa' }));
  const input = ref.current.shadowRoot.querySelector('input');
  expect(input.value).toBe('sa');
  expect(changes).toEqual([]);

  await render(h(Palette, props));
  input.value = 'sav';
  input.dispatchEvent(new Event('input'));
  input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }));
  expect(changes).toEqual(['sav', false, '']);
  expect(ref.current.open).toBe(false);
  await render(null);
});
