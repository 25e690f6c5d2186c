import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { createShortcuts } from '../../renderer/src/index.ts';
import * as kw from './index.ts';

const create = () => createShortcuts({ commands: { save: { title: 'Save', keys: 'mod+s' } } });
const Use = ({ hooks }) => hooks();
const render = (shortcuts, hooks) =>
  renderToString(
    <kw.ShortcutsProvider shortcuts={shortcuts}>
      <Use hooks={hooks} />
    </kw.ShortcutsProvider>,
  );

test('with no DOM, every hook renders and leaves the registry untouched', () => {
  const shortcuts = create();
  const before = shortcuts.getState();
  let values;
  render(shortcuts, () => {
    kw.useRegisterCommands({ more: { title: 'More' } });
    kw.useHandler('save', () => {});
    kw.useKeys('x', () => {});
    kw.useCommandRef('save');
    kw.useLayer('dialog');
    kw.useShortcutContext('editing', true);
    values = [
      kw.useLabel('save'),
      kw.useKeyDescription('save').aria,
      kw.useIsAvailable('save'),
      kw.useCommands(),
      kw.useSequence().steps,
      kw.useHeldKeys(),
      kw.useIsHeld('shift'),
      kw.useRecorder().listening,
    ];
  });
  expect(values).toEqual(['', '', false, [], [], [], false, false]);
  expect(shortcuts.getState()).toBe(before);
  expect([globalThis.document, globalThis.customElements]).toEqual([undefined, undefined]);
});

test('a missing provider, registry or handler is named', () => {
  expect(() => renderToString(<Use hooks={() => kw.useLabel('save')} />)).toThrow('inside <ShortcutsProvider');
  expect(() => render(undefined, () => null)).toThrow('needs a "shortcuts" prop');
  expect(() => render(create(), () => kw.useHandler('save'))).toThrow('The handler for "save" must be a function.');
});
