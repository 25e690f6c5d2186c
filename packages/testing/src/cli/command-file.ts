import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  type Commands,
  didYouMean,
  isRecord,
  messageOf,
  type Preset,
  parseCommands,
  REFUSED_COMMANDS,
  warnOfMisnamedKeys,
} from '../../../core/src/internal.ts';
import { mistakesInCommands, mistakesInPreset, refuseMistakes } from '../bad-entries.ts';
import { PLATFORMS } from '../get-layout.ts';
import { readBytes, readJsonFile } from './json-file.ts';

/** What a file has to check. */
export interface CommandFile {
  readonly commands: Commands;
  readonly preset?: Preset;
  readonly warnings: string[];
}

/** Reads the commands in a JSON, JavaScript or TypeScript file, and throws with all their mistakes. A script is run. */
export async function readCommandFile(path: string, presetName?: string): Promise<CommandFile> {
  const mistakes: string[] = [];
  const isScript = /\.[cm]?[jt]sx?$/i.test(path);
  const contents = isScript ? await importFile(path) : { default: readJsonFile(path, mistakes) };
  const list = unwrap(contents.default);
  const commands = (Array.isArray(list) ? byId(list, mistakes) : list) as Commands;
  mistakes.push(...mistakesInCommands(commands));
  // An app with a bad preset throws at its start, whichever one is chosen.
  const presets = presetsIn(contents);
  for (const [name, each] of presets) mistakes.push(...mistakesInPreset(name, each));
  if (presetName !== undefined && !presets.has(presetName))
    mistakes.push(unknownPreset(presetName, [...presets.keys()]));
  const preset = presetName === undefined ? undefined : presets.get(presetName);
  refuseMistakes(mistakes);

  const warnings: string[] = [];
  warnOfMisnamedKeys(parseCommands(commands, 'linux'), (message) =>
    warnings.push(message.replace(/^Keywright: n/, 'N')),
  );
  // A check of nothing would always pass.
  if (
    !preset &&
    !PLATFORMS.some((platform) => parseCommands(commands, platform).some(({ defaults }) => defaults.length))
  ) {
    const fix = warnings[0] ?? 'Write one as { "file.save": { "title": "Save", "keys": "mod+s" } }.';
    throw new Error(`No command has keys. ${fix}`);
  }
  return { commands, preset, warnings };
}

function presetsIn(contents: unknown): Map<string, Preset> {
  let holder = contents;
  while (isRecord(holder) && !isRecord(holder.presets)) holder = holder.default;
  return new Map(Object.entries(isRecord(holder) ? (holder.presets as Record<string, Preset>) : {}));
}

function unknownPreset(name: string, names: string[]): string {
  const known = names.length ? `The file has ${names.join(', ')}.` : 'The file needs "presets" beside "commands".';
  return `Unknown preset "${name}". ${didYouMean(name, names) ?? known}`;
}

async function importFile(path: string): Promise<{ default: unknown; presets: unknown }> {
  // Node's own message for a missing file is about modules.
  readBytes(path);
  let module: Record<string, unknown>;
  try {
    module = await import(pathToFileURL(resolve(path)).href);
  } catch (error) {
    // `defineCommands` throws at the first mistake.
    const refused = Object(error)[REFUSED_COMMANDS];
    if (refused) refuseMistakes(mistakesInCommands(refused));
    const { code = '' } = (error ?? {}) as NodeJS.ErrnoException;
    const isTypeScript = /\.[cm]?tsx?$/i.test(path);
    if (!/^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_(TYPESCRIPT|NODE_MODULES_TYPE))/.test(code) || !isTypeScript) {
      throw new Error(`The file did not load: ${messageOf(error)}`);
    }
    throw new Error(
      `Node ${process.versions.node} cannot run this TypeScript. Node 22.18 and later run a .ts file that only ` +
        'needs its types removed. Otherwise, compile it and check the JavaScript.',
    );
  }
  const list = module.commands ?? module.default;
  if (list === undefined) throw new Error('The file exports no commands. Export them as "commands" or as the default.');
  return { default: list, presets: module.presets ?? Object(module.default).presets };
}

/** Finds the list in `{ commands }`, and in the `{ default }` that compilers make of an ES module. */
function unwrap(value: unknown): unknown {
  if (!isRecord(value)) return value;
  // A command may itself have one of these ids.
  const isList = (inner: unknown): boolean =>
    Array.isArray(inner) || (isRecord(inner) && typeof inner.title !== 'string' && !('keys' in inner));
  const inner = [value.commands, value.default].find(isList);
  return inner ? unwrap(inner) : value;
}

function byId(list: readonly unknown[], mistakes: string[]): Record<string, unknown> {
  const commands = new Map<string, unknown>();
  for (const [index, item] of list.entries()) {
    if (!isRecord(item) || typeof item.id !== 'string') {
      mistakes.push(`Item ${index + 1} needs an id, as in { "id": "file.save", "title": "Save", "keys": "mod+s" }.`);
    } else if (commands.has(item.id)) {
      mistakes.push(`Command "${item.id}" appears again as item ${index + 1}. Keep one.`);
    } else {
      commands.set(item.id, item);
    }
  }
  return Object.fromEntries(commands);
}
