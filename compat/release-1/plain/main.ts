import type { Menu, MenuItemConstructorOptions, WebContents } from 'electron';
import {
  EDITING_KEYS,
  type ForwardOptions,
  type MainHandler,
  type MenuTemplateItem,
  type ServiceState,
  type SetupOptions,
  type ShortcutService,
  setupShortcuts,
} from 'keywright/main';
import { commands, type Id } from './commands.ts';
import { read, type Undo, unreachable } from './read.ts';
import { readGlobal, readLayout } from './results.ts';
import { readSaved } from './storage.ts';

declare const json: unknown;
declare const contents: WebContents;
declare const nativeMenu: Menu;
declare const nativeItem: Omit<MenuItemConstructorOptions, 'submenu'>;

function readServiceState(state: ServiceState): void {
  const { layout } = state;
  readSaved(state);
  read<boolean>(state.matchByTypedKey);
  state.globals.forEach(readGlobal);
  switch (layout.status) {
    case 'ok':
      readLayout(layout.layout);
      break;
    case 'missing':
    case 'empty':
      read<string>(layout.reason);
      break;
    default:
      unreachable(layout);
  }
}

const template: readonly MenuTemplateItem<Id>[] = [
  nativeItem,
  { role: 'editMenu' },
  { label: 'Recent', submenu: nativeMenu },
  {
    label: 'File',
    submenu: [{ command: 'file.save' }, { type: 'separator' }, { command: 'view.zoom', args: json }] as const,
  },
];
read<readonly MenuTemplateItem[]>(template);

const quit: MainHandler = () => false;
const zoom: MainHandler<{ by: number }> = async (args, invocation) => {
  read<number>(args.by);
  read<string>(invocation.id);
  read<WebContents | undefined>(invocation.page);
};

/** Uses the whole service. */
export async function start(): Promise<void> {
  const options: SetupOptions<Id> = { commands, matchByTypedKey: true, origins: ['https://example.com'] as const };
  read<SetupOptions>({ commands: {} });
  read<Promise<ShortcutService<Id>>>(setupShortcuts({ commands }));
  const service = await setupShortcuts(options);
  read<ShortcutService>(service);

  read<string>(service.settingsPath);
  read<Undo>(service.on('file.close', quit), service.on<{ by: number }>('view.zoom', zoom));
  read<boolean>(service.run('file.save'), service.run('view.zoom', json));
  service.setApplicationMenu(template);
  service.setApplicationMenu(null);
  read<Menu>(service.buildMenu(template));

  read<readonly string[]>(EDITING_KEYS);
  const forward: ForwardOptions = { host: contents, reserved: EDITING_KEYS };
  read<Undo>(service.forwardKeys(contents), service.forwardKeys(contents, {}), service.forwardKeys(contents, forward));

  readServiceState(service.getState());
  read<Undo>(service.subscribe(readServiceState));
  read<Promise<void>>(service.dispose());
}
