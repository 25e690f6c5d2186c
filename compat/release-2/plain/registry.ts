import {
  type BindingEntry,
  type CommandDefinition,
  type ContextTitles,
  createShortcuts,
  defineCommands,
  describeKeys,
  type KeyDescription,
  listenInWindow,
  type Preset,
  type Presets,
  type ShortcutsOptions,
} from 'keywright';
import { de } from 'keywright/locales';
import { read, type Undo } from '../../release-1/plain/read.ts';
import { ownLocale } from './own-locale.ts';
import { readEntry } from './results.ts';

declare const json: unknown;

/** The ids of the app's commands. */
export type Id = 'tab.select' | 'view.sidebar';

/** Every form of a binding. */
export const bindings: readonly BindingEntry[] = [
  { keys: 'mod+1' },
  { keys: 'mod+2', args: json, when: 'editing', platform: 'mac', global: true, title: 'Second Tab' },
  { keys: 'mod+3', platform: ['windows', 'linux'] as const },
];

/** The fields that a definition gained. */
export const commands = defineCommands({
  'tab.select': { title: 'Select Tab', bindings, aliases: ['tab.go'] as const, allowGlobal: true },
  'view.sidebar': { title: 'Sidebar', checked: 'sidebarOpen', capture: true },
});

const definition: CommandDefinition = commands['tab.select'];
definition.bindings?.forEach(readEntry);
read<readonly string[] | undefined>(definition.aliases);
read<string | undefined>(definition.checked);
read<boolean | undefined>(definition.capture, definition.allowGlobal);

/** A preset with every form of keys. */
export const emacs: Preset = {
  title: 'Emacs',
  description: 'As in Emacs.',
  keys: { a: 'ctrl+a', b: ['ctrl+b'] as const, c: null, d: { mac: 'f1', windows: null, linux: ['f2'], default: 'f3' } },
};
read<string>(emacs.title);
read<string | undefined>(emacs.description);

/** The app's presets. */
export const presets: Presets = { emacs, none: { title: 'None', keys: {} } };

const contextTitles: ContextTitles = { a: 'Editing', b: { title: 'Open' }, c: { title: 'Open', not: 'Closed' } };
const options: ShortcutsOptions<Id> = { commands, relocate: true, presets, contextTitles, locale: de };

/** The app's registry. */
export const shortcuts = createShortcuts(options);

/** Every form of a locale. */
export const locales = [de, ownLocale, { tag: 'he', dir: 'rtl' }, { tag: 'nl', dir: 'ltr' }, null] as const;
for (const locale of locales) createShortcuts({ commands, locale }).setLocale(locale);
shortcuts.setLocale(undefined);

read<Promise<void>>(shortcuts.setPreset('emacs'), shortcuts.setPreset(null));
read<string>(shortcuts.label('tab.select', json));
read<KeyDescription>(describeKeys(shortcuts, 'tab.select', json));
read<Undo>(listenInWindow(shortcuts, window.open()));
shortcuts.handle({ type: 'wheel', deltaY: -1 });
shortcuts.handle({ type: 'mousedown', button: 3 });
shortcuts.handle(new WheelEvent('wheel'));
shortcuts.handle(new MouseEvent('mousedown'));
