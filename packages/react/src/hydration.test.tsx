// @vitest-environment happy-dom
import { act } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { createShortcuts } from '../../renderer/src/index.ts';
import { ShortcutsProvider, useCommands, useHandler, useIsAvailable, useKeyDescription, useLabel } from './index.ts';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const commands = { save: { title: 'Save', keys: 'mod+s' } };

function Page() {
  useHandler('save', () => {});
  const text = [useLabel('save'), useCommands().length, useIsAvailable('save')].join();
  return <p title={useKeyDescription('save').aria}>{text}</p>;
}

test('markup from a Mac server hydrates on Linux with other bindings, and no mismatch', async () => {
  const app = (shortcuts) => (
    <ShortcutsProvider shortcuts={shortcuts}>
      <Page />
    </ShortcutsProvider>
  );
  const host = document.createElement('div');
  host.innerHTML = renderToString(app(createShortcuts({ commands, platform: 'mac', target: null, storage: null })));
  const served = host.firstChild;

  const shortcuts = createShortcuts({ commands, platform: 'linux', target: null, storage: null });
  await shortcuts.rebind('save', 'mod+d');
  const complaints = vi.spyOn(console, 'error');
  const root = await act(async () => hydrateRoot(host, app(shortcuts), { onRecoverableError: console.error }));
  expect(complaints).not.toHaveBeenCalled();
  expect(host.firstChild).toBe(served);
  expect([served.textContent, served.title]).toEqual(['Ctrl+D,1,true', 'Control+D']);
  act(() => root.unmount());
});
