import { setupShortcuts } from 'keywright/main';
import { openWindow } from '../open-window.ts';
import { commands, presets } from './commands.ts';
import { type Language, locales } from './locales.ts';

void setupShortcuts({ commands, presets, locale: locales[process.env.START_IN as Language] }).then((service) => {
  const submenu = [
    { command: 'app.save' },
    { command: 'app.close' },
    { command: 'app.rare' },
    { label: 'Βοήθεια', accelerator: 'F4' },
  ];
  service.setApplicationMenu([{ label: 'Αρχείο', submenu }]);
  Object.assign(globalThis, { service, speak: (language: Language) => service.setLocale(locales[language]) });
  return openWindow();
});
