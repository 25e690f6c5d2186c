// @vitest-environment happy-dom
import { act, createRef, StrictMode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createShortcuts } from '../../renderer/src/index.ts';
import { ShortcutsProvider, usePalette } from './index.ts';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

let shortcuts, host, root, palette, save;

beforeEach(async () => {
  const commands = { save: { title: 'Save', keys: 'mod+s' }, send: { title: 'Send' } };
  shortcuts = createShortcuts({ commands, platform: 'linux', storage: null });
  await shortcuts.ready;
  save = vi.fn();
  shortcuts.on('save', save);
  shortcuts.on('send', () => {});
  host = document.body.appendChild(document.createElement('div'));
  root = createRoot(host);
});
afterEach(() => {
  act(() => root.unmount());
  shortcuts.dispose();
  host.remove();
  vi.restoreAllMocks();
});

const usePlain = () => usePalette({ history: null });
function View({ useIt = usePlain, dialog, input }) {
  palette = useIt();
  return (
    <dialog {...palette.getDialogProps(dialog)}>
      <input {...palette.getInputProps(input)} />
      <div {...palette.getListProps()}>
        {palette.rows.map(({ item }, index) => (
          <div key={item.id} {...palette.getRowProps(index)}>
            {item.title}
          </div>
        ))}
      </div>
    </dialog>
  );
}
const app = (props) => (
  <StrictMode>
    <ShortcutsProvider shortcuts={shortcuts}>
      <View {...props} />
    </ShortcutsProvider>
  </StrictMode>
);
const render = (props) => act(() => root.render(app(props)));
const find = (selector) => host.querySelector(selector);
const isSaveFree = () => {
  save.mockClear();
  shortcuts.handle({ key: 's', code: 'KeyS', ctrlKey: true, preventDefault() {}, stopPropagation() {} });
  return save.mock.calls.length === 1;
};

test('its keys follow the option, which may be written inline', () => {
  const withKeys = (next) => ({ useIt: () => usePalette({ history: null, keys: { next } }) });
  const ctrlJ = { key: 'j', code: 'KeyJ', ctrlKey: true, bubbles: true, cancelable: true };
  render(withKeys(['ctrl+l']));
  act(() => palette.show());
  act(() => void find('input').dispatchEvent(new KeyboardEvent('keydown', ctrlJ)));
  expect([palette.active, palette.keysFor('next').label]).toEqual([0, 'Ctrl+L']);
  render(withKeys(['ctrl+j']));
  expect(palette.keysFor('next').label).toBe('Ctrl+J');
  act(() => void find('input').dispatchEvent(new KeyboardEvent('keydown', ctrlJ)));
  expect(palette.active).toBe(1);
});

test('rendered to a string, it is a closed dialog and the registry is untouched', () => {
  const before = shortcuts.getState();
  expect(renderToString(app({ useIt: () => usePalette({ open: true }) }))).toMatch(/^<dialog><input role="combobox"/);
  expect(shortcuts.getState()).toBe(before);
});

const useInline = () =>
  usePalette({
    history: null,
    sources: [{ items: [{ id: 'a', title: 'About', run() {} }] }, { items: () => [{ id: 'b', title: 'Blog' }] }],
    pages: { send: { title: 'Send', sources: [] } },
  });

test('inline options register nothing again, and the actions keep their identity', () => {
  render({ useIt: useInline });
  act(() => palette.show());
  const [before, { show, rows }] = [shortcuts.getState(), palette];
  render({ useIt: useInline });
  expect(shortcuts.getState()).toBe(before);
  expect(palette.rows).toBe(rows);
  expect(palette.show).toBe(show);
});

test('an effect can open it at mount, and unmounting gives the keys back', () => {
  render({
    useIt() {
      const controls = usePalette({ history: null });
      useEffect(() => controls.show('sav'), [controls.show]);
      return controls;
    },
  });
  expect([find('dialog').open, find('[role=listbox]').textContent, isSaveFree()]).toEqual([true, 'Save', false]);
  act(() => root.render(null));
  expect(isSaveFree()).toBe(true);
});

test('the dialog has closed when the command runs', () => {
  render();
  save.mockImplementation(() => [find('dialog').open]);
  act(() => palette.show('save'));
  act(() => palette.choose());
  expect(save).toHaveReturnedWith([false]);
});

test('a dialog that the app closes itself gives the keys back', async () => {
  render();
  act(() => palette.show());
  await act(async () => find('dialog').close());
  expect([palette.open, isSaveFree()]).toEqual([false, true]);
});

test.each([true, false])('an app that keeps open=%s is asked once, and has its way', (open) => {
  const onOpenChange = vi.fn();
  render({ useIt: () => usePalette({ history: null, open, onOpenChange }) });
  act(() => (open ? palette.hide() : palette.show()));
  expect(onOpenChange.mock.calls).toEqual([[!open]]);
  expect([palette.open, find('dialog').open]).toEqual([open, open]);
});

test('an app can refuse a change of the query', () => {
  render({
    useIt() {
      const [query, setQuery] = useState('s');
      return usePalette({ history: null, open: true, query, onQueryChange: (text) => setQuery(text.slice(0, 2)) });
    },
  });
  act(() => palette.setQuery('sa'));
  act(() => palette.setQuery('sax'));
  expect([find('input').value, find('[role=listbox]').textContent]).toEqual(['sa', 'Save']);
});

test('a controlled palette stays open when the chosen command opens it again', () => {
  render({
    useIt() {
      const [open, onOpenChange] = useState(true);
      return usePalette({ history: null, open, onOpenChange });
    },
  });
  save.mockImplementation(() => palette.show('send'));
  act(() => palette.choose(0));
  expect([palette.open, palette.query]).toEqual([true, 'send']);
});

test("the caller's refs and handlers work beside the hook's, and a ref's clean-up runs", () => {
  const [ref, cleanUp] = [createRef(), vi.fn()];
  render({ dialog: { ref }, input: { onKeyDown: (event) => event.key === 'Escape' && event.preventDefault() } });
  act(() => palette.show());
  for (const key of ['Escape', 'ArrowDown'])
    act(() => find('input').dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true })));
  expect([ref.current.open, palette.active]).toEqual([true, 1]);

  const attach = vi.fn(() => cleanUp);
  render({ dialog: { ref: attach } });
  const attached = attach.mock.calls.length;
  act(() => palette.setQuery('s'));
  act(() => root.render(null));
  expect(attach.mock.calls.flat()).not.toContain(null);
  expect([attach.mock.calls.length, cleanUp.mock.calls.length]).toEqual([attached, attached]);
});

test('the active row is named by the input and scrolled into view', () => {
  const scroll = vi.spyOn(Element.prototype, 'scrollIntoView');
  render();
  act(() => palette.show());
  act(() => palette.setActive(1));
  const row = document.getElementById(find('input').getAttribute('aria-activedescendant'));
  expect(row.textContent).toBe('Send');
  expect(scroll.mock.contexts.at(-1)).toBe(row);
});
