import { createShortcuts, importLegacySettings } from 'keywright';
import 'keywright/ui';
import { ShortcutsProvider } from 'keywright/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { commands, contextTitles, presets } from '../commands.ts';
import { localeFor } from '../locale.ts';
import { openStore } from './model/storage.ts';
import { StoreContext } from './store-hooks.ts';
import { App } from './views/app.tsx';

declare module 'keywright/react' {
  interface Register {
    commands: typeof commands;
  }
}

const locale = localeFor(navigator.language);
// Long enough to read the endings in the status bar.
const shortcuts = createShortcuts({ commands, presets, contextTitles, locale, relocate: true, sequenceTimeout: 3000 });
// A failed save shows on the Keyboard page, and the next start tries again.
importLegacySettings(shortcuts).then((skipped) => skipped.map((why) => console.warn(why)), console.warn);
const store = openStore(localStorage);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <ShortcutsProvider shortcuts={shortcuts}>
      <StoreContext value={store}>
        <App />
      </StoreContext>
    </ShortcutsProvider>
  </StrictMode>,
);
