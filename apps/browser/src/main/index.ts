import { app } from 'electron';
import { setupShortcuts } from 'keywright/main';
import { commands } from '../commands.ts';
import { menu } from './menu.ts';
import { openWindow } from './window.ts';

async function start(): Promise<void> {
  const service = await setupShortcuts({ commands, origins: ['file://'] });
  service.on('window.new', () => openWindow(service));
  service.setApplicationMenu(menu);
  await app.whenReady();
  openWindow(service);
}

start().catch((error: unknown) => {
  console.error(error);
  app.exit(1);
});
