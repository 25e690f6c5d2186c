import 'keywright/ui';
import { createShortcuts, listenInWindow } from 'keywright';
import { Kbd, ShortcutSettings, ShortcutsProvider, useHandler, useIsAvailable } from 'keywright/react';
import { type ReactNode, StrictMode, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { logRun } from '../log-run.ts';

const shortcuts = createShortcuts({
  commands: { tab: { title: 'Select Tab', bindings: [1, 2].map((args) => ({ keys: `mod+${args}`, args })) } },
});
Object.assign(window, { shortcuts });

function Inspector(): ReactNode {
  const pane = useRef<HTMLElement>(null);
  useHandler('tab', (index) => logRun(`tab ${index}`), { within: pane });
  return (
    <section ref={pane}>
      <Kbd id="keys" command="tab" args={2} />
      <input aria-label="name" />
      <p id="available">{String(useIsAvailable('tab'))}</p>
      <ShortcutSettings />
    </section>
  );
}

function App(): ReactNode {
  const [popOut, setPopOut] = useState<Window | null>(null);
  const open = (): void => {
    const opened = window.open('');
    listenInWindow(shortcuts, opened);
    setPopOut(opened);
  };
  return (
    <>
      <button type="button" onClick={open}>
        Pop out
      </button>
      {popOut && createPortal(<Inspector />, popOut.document.body)}
    </>
  );
}

createRoot(document.querySelector('main') as HTMLElement).render(
  <StrictMode>
    <ShortcutsProvider shortcuts={shortcuts}>
      <App />
    </ShortcutsProvider>
  </StrictMode>,
);
