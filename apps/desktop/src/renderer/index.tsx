import { createShortcuts, importLegacySettings } from 'keywright';
import 'keywright/ui';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { commands } from '../commands.ts';
import { openStore } from './model/storage.ts';
import { ShortcutsContext } from './shortcut-hooks.ts';
import { StoreContext } from './store-hooks.ts';
import { App } from './views/app.tsx';

const shortcuts = createShortcuts({ commands });
// A failed save shows on the Keyboard page, and the next start tries again.
importLegacySettings(shortcuts).then((skipped) => skipped.map((why) => console.warn(why)), console.warn);
const store = openStore(localStorage);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <ShortcutsContext value={shortcuts}>
      <StoreContext value={store}>
        <App />
      </StoreContext>
    </ShortcutsContext>
  </StrictMode>,
);
