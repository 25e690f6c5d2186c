import 'keywright/ui';
import { createShortcuts } from 'keywright';
import type { PaletteOptions } from 'keywright/ui';
import { commands, contextTitles, presets } from './commands.ts';
import { type Language, locales } from './locales.ts';

const shortcuts = createShortcuts({ commands, presets, contextTitles, sequenceTimeout: 60_000 });
for (const id of Object.keys(commands)) shortcuts.on(id, () => {});

const options: PaletteOptions = {
  parameters: {
    'app.rename': [{ name: 'name', title: 'Όνομα', validate: (name) => (name === '0' ? 'Όχι μηδέν.' : undefined) }],
  },
  modes: {
    '#': {
      title: 'Δελτία',
      sources: [
        { title: 'Διακομιστής', items: () => new Promise(() => {}) },
        { title: 'Αποθήκη', items: () => Promise.reject(new Error('Εκτός σύνδεσης.')) },
      ],
    },
    '@': { title: 'Κενό', sources: [] },
  },
};

const set = (name: string, more = {}): unknown =>
  Object.assign(document.querySelector(`keywright-${name}`) as HTMLElement, { shortcuts, ...more });
set('settings', { vscodeCommands: { 'vs.new': 'app.new', 'vs.undo': 'app.undo' } });
set('palette', { options });
set('sequence', { delay: 0 });
for (const name of ['layout-offer', 'kbd', 'cheatsheet', 'hints']) set(name);

Object.assign(window, { shortcuts, speak: (language: Language) => shortcuts.setLocale(locales[language]) });
