import type { Session } from 'electron';
import { registerPreload, type SetupOptions, setupShortcuts } from 'keywright/main';
import { read, type Undo } from '../../release-1/plain/read.ts';
import { commands, type Id, locales, presets } from './registry.ts';
import { readSettings } from './storage.ts';

declare const session: Session;

const options: SetupOptions<Id>[] = [
  { commands, relocate: true, presets, settingsPath: 'shortcuts.json', migrate: () => ({ version: 1, overrides: {} }) },
  { commands, migrate: async () => undefined },
];

/** Uses what the service gained. */
export async function start(): Promise<void> {
  registerPreload();
  registerPreload(session);
  for (const given of options) await setupShortcuts(given);
  for (const locale of locales) (await setupShortcuts({ commands, locale })).setLocale(locale);
  const service = await setupShortcuts({ commands });
  service.setLocale(undefined);
  read<Undo>(service.register({ 'plugin.run': { title: 'Run' } }));
  service.setApplicationMenu([{ command: 'view.sidebar', optional: true }]);
  readSettings(service.getState());
}
