import { type CommandDefinition, type Commands, defineCommands, type Keys } from 'keywright';
import { read } from './read.ts';
import { readMatchMode } from './unions.ts';

/** The ids of the app's commands. */
export type Id = 'file.save' | 'file.open' | 'file.close' | 'view.zoom';

const everyForm: Keys[] = ['mod+s', ['mod+s', 'f2'] as const, null];

const save: CommandDefinition = {
  title: 'Save',
  description: 'Writes the file.',
  category: 'File',
  keywords: ['write'] as const,
  icon: 'disk',
  keys: everyForm[0] ?? null,
  when: 'editing',
  layer: 'editor',
  match: 'typed',
  args: { force: true },
  inFields: true,
  global: false,
  palette: true,
};

/** Every form of a definition. */
export const commands = defineCommands({
  'file.save': save,
  'file.open': { title: 'Open', keys: { mac: 'meta+o', windows: ['ctrl+o'] as const, linux: null, default: 'f3' } },
  'file.close': { title: 'Close', keys: {}, match: 'position', inFields: 'textarea' },
  'view.zoom': { title: 'Zoom' },
});
read<Commands<Id>>(commands);
read<Commands>(commands);
read<Id>(...(Object.keys(commands) as (keyof typeof commands)[]));
read<CommandDefinition>(commands['file.save']);

type OwnKeys = string | readonly string[] | null;

/** Reads a definition back. */
export function readDefinition(definition: CommandDefinition): void {
  const { keys } = definition;
  read<string>(definition.title);
  read<string | undefined>(definition.description, definition.category, definition.icon);
  read<string | undefined>(definition.when, definition.layer);
  read<readonly string[] | undefined>(definition.keywords);
  read<unknown>(definition.args);
  read<boolean | string | undefined>(definition.inFields);
  read<boolean | undefined>(definition.global, definition.palette);
  if (definition.match) readMatchMode(definition.match);
  if (keys && typeof keys === 'object' && !('length' in keys)) {
    read<OwnKeys | undefined>(keys.mac, keys.windows, keys.linux, keys.default);
  } else read<OwnKeys | undefined>(keys);
}
