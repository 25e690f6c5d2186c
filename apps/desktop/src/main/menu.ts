import type { MenuTemplateItem } from 'keywright/main';
import type { CommandId } from '../commands.ts';

type Item = MenuTemplateItem<CommandId>;

/** Groups of commands, with a line between the groups. */
function groups(...lists: CommandId[][]): Item[] {
  return lists.flatMap((ids, index): Item[] => [
    ...(index ? [{ type: 'separator' } as const] : []),
    ...ids.map((command) => ({ command })),
  ]);
}

/** The application menu. It has no Close or zoom role, because commands have those keys. */
export function menuTemplate(isMac: boolean): Item[] {
  const line: Item = { type: 'separator' };
  const file = groups(
    ['note.new', 'note.open', 'note.rename', 'note.pin'],
    ['note.delete', 'note.restore'],
    ['tab.new', 'tab.close', 'tab.reopen'],
    ['settings.keyboard', 'settings.appearance'],
  );
  // On macOS, undo in a text field works only through the roles.
  const history: Item[] = isMac ? [{ role: 'undo' }, { role: 'redo' }] : groups(['edit.undo', 'edit.redo']);
  const clipboard: Item[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }];

  const menus: Item[] = [
    { label: '&File', submenu: isMac ? file : [...file, line, { role: 'quit' }] },
    { label: '&Edit', submenu: [...history, line, ...clipboard, line, { command: 'note.search' }] },
    {
      label: 'F&ormat',
      submenu: groups(
        ['format.bold', 'format.italic', 'format.code'],
        ['format.heading', 'format.list', 'format.task'],
      ),
    },
    {
      label: '&View',
      submenu: [
        ...groups(
          ['view.palette'],
          ['view.preview', 'view.sidebar', 'view.theme'],
          ['view.zoomIn', 'view.zoomOut', 'view.zoomReset'],
        ),
        line,
        { role: 'togglefullscreen' },
      ],
    },
    {
      label: '&Go',
      submenu: groups(['nav.back', 'nav.forward'], ['tab.next', 'tab.previous', 'tab.last'], ['nav.hints']),
    },
  ];
  const windowMenu: Item = {
    role: 'window',
    submenu: [{ role: 'minimize' }, { command: 'app.show' }, { role: 'front' }],
  };
  const help: Item = { label: '&Help', role: 'help', submenu: groups(['help.shortcuts']) };
  return isMac ? [{ role: 'appMenu' }, ...menus, windowMenu, help] : [...menus, help];
}
