import { Menu, type MenuItemConstructorOptions } from 'electron';

// macOS routes the clipboard and text-field undo through the menu. It has no Close or zoom role here.
const MAC_MENU: MenuItemConstructorOptions[] = [
  { role: 'appMenu' },
  { role: 'editMenu' },
  { role: 'window', submenu: [{ role: 'minimize' }, { role: 'togglefullscreen' }, { role: 'front' }] },
];

/** Replaces Electron's default menu, whose roles would take keys such as Ctrl+W and Ctrl+0 from the commands. */
export function installMenu(): void {
  Menu.setApplicationMenu(process.platform === 'darwin' ? Menu.buildFromTemplate(MAC_MENU) : null);
}
