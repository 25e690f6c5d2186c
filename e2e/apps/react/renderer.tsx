import { createShortcuts } from 'keywright';
import { ShortcutsProvider, useCommandRef, useHandler, useHeldKeys, useIsAvailable, useKeys } from 'keywright/react';
import { type ReactNode, StrictMode, useRef } from 'react';
import { createRoot } from 'react-dom/client';
import { logRun } from '../log-run.ts';

const shortcuts = createShortcuts({
  commands: { save: { title: 'Save', keys: 'mod+s' }, find: { title: 'Find', keys: 'mod+f' } },
});
Object.assign(window, { shortcuts });

function Pane({ name }: { name: string }): ReactNode {
  const pane = useRef<HTMLElement>(null);
  useHandler('save', () => logRun(`save ${name}`), { within: pane });
  return (
    <section ref={pane}>
      <input aria-label={name} />
    </section>
  );
}

function App(): ReactNode {
  useKeys('x', () => logRun('x'));
  return (
    <>
      <Pane name="left" />
      <Pane name="right" />
      <input aria-label="find" ref={useCommandRef('find')} />
      <p id="can-save">{String(useIsAvailable('save'))}</p>
      <p id="held">{useHeldKeys().join(' ')}</p>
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
