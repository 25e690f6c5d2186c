import { app, globalShortcut, Menu } from 'electron';
import { setupShortcuts } from 'keywright/main';
import { logRun } from '../log-run.ts';
import { openWindow } from '../open-window.ts';
import { commands } from './commands.ts';

const menuBar = Menu.buildFromTemplate([{ label: 'File', submenu: [{ label: 'Open' }] }]);
Menu.setApplicationMenu(process.env.MENU_BAR ? menuBar : null);
// Electron 41 cannot suspend. This models the flag of later versions, and leaves the keys grabbed.
if (process.env.SUSPENDABLE && !globalShortcut.isSuspended) {
  let isSuspended = false;
  Object.assign(globalShortcut, { isSuspended: () => isSuspended, setSuspended: (on: boolean) => (isSuspended = on) });
}
// Electron 43.2 and later use the portal on GNOME unless this is off.
if (process.env.NO_PORTAL) app.commandLine.appendSwitch('disable-features', 'GlobalShortcutsPortalPreferredTrigger');
app.on('window-all-closed', () => {});

void app.whenReady().then(async () => {
  if (process.env.OWN_KEY) globalShortcut.register(process.env.OWN_KEY, () => logRun('own'));
  const service = await setupShortcuts({ commands });
  service.on('app.show', () => logRun('app.show'));
  Object.assign(globalThis, { service, logRun });
  await openWindow();
});
