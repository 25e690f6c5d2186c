import { createShortcuts } from 'keywright';
import { ShortcutsProvider, useHandler, usePalette } from 'keywright/react';
import { drivePalette } from 'keywright/testing';
import 'keywright/ui';
import { type ReactNode, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { logRun } from '../log-run.ts';

const shortcuts = createShortcuts({ commands: { save: { title: 'Save' }, send: { title: 'Send' } } });

function App(): ReactNode {
  const [open, setOpen] = useState(false);
  const [query, setQuery] = useState('');
  useHandler('save', () => logRun('save'));
  useHandler('send', () => logRun(`send from ${document.activeElement?.localName}`));
  const sources = [{ items: [{ id: 'help', title: 'Help' }] }];
  const palette = usePalette({ history: null, sources, open, onOpenChange: setOpen, query, onQueryChange: setQuery });
  const openAtHelp = (): void => {
    setQuery('hel');
    setOpen(true);
  };
  return (
    <>
      <textarea aria-label="Text" />
      <button type="button" onClick={openAtHelp}>{`Open: ${open}`}</button>
      <dialog {...palette.getDialogProps({ 'aria-label': 'Commands' })}>
        <input {...palette.getInputProps({ 'aria-label': 'Search' })} />
        <div {...palette.getListProps({ 'aria-label': 'Results' })}>
          {palette.rows.map(({ item }, index) => (
            <div key={item.id} {...palette.getRowProps(index, { onClick: () => logRun('clicked') })}>
              {item.title}
            </div>
          ))}
        </div>
      </dialog>
    </>
  );
}

Object.assign(window, { shortcuts, drivePalette });
createRoot(document.querySelector('main') as Element).render(
  <StrictMode>
    <ShortcutsProvider shortcuts={shortcuts}>
      <App />
    </ShortcutsProvider>
  </StrictMode>,
);
