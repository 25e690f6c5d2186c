import type { MenuTemplateItem } from 'keywright/main';
import type { commands } from '../commands.ts';

const line = { type: 'separator' } as const;

/** The application menu. Its items take their labels, keys and enabled state from the commands. */
export const menu: MenuTemplateItem<keyof typeof commands>[] = [
  ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
  {
    label: '&File',
    submenu: [{ command: 'window.new' }, { command: 'settings.open' }, line, { role: 'quit' }],
  },
  { role: 'editMenu' },
  {
    label: '&Tab',
    submenu: [
      { command: 'tab.new' },
      { command: 'tab.duplicate' },
      { command: 'tab.close' },
      line,
      { command: 'tab.next' },
      { command: 'tab.star' },
    ],
  },
  {
    label: '&Page',
    submenu: [
      { command: 'address.focus' },
      { command: 'page.find' },
      line,
      { command: 'page.back' },
      { command: 'page.reload' },
      { command: 'page.stop' },
    ],
  },
];
