import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Commands, isRecord, messageOf, parseCommands } from '../../../core/src/internal.ts';
import { PLATFORMS } from '../get-layout.ts';
import { readBytes, readJsonFile } from './json-file.ts';

/** Reads and checks the commands in a JSON, JavaScript or TypeScript file. A script is run. */
export async function readCommandFile(path: string): Promise<Commands> {
  const list = unwrap(/\.[cm]?[jt]sx?$/i.test(path) ? await importList(path) : readJsonFile(path));
  const commands = (Array.isArray(list) ? byId(list) : list) as Commands;
  // A check of nothing would always pass.
  if (!PLATFORMS.some((platform) => parseCommands(commands, platform).some(({ defaults }) => defaults.length))) {
    throw new Error(`No command has keys. Write one as { "file.save": { "title": "Save", "keys": "mod+s" } }.`);
  }
  return commands;
}

async function importList(path: string): Promise<unknown> {
  // Node's own message for a missing file is about modules.
  readBytes(path);
  let module: Record<string, unknown>;
  try {
    module = await import(pathToFileURL(resolve(path)).href);
  } catch (error) {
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
  return list;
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

function byId(list: readonly unknown[]): Record<string, unknown> {
  const commands = new Map<string, unknown>();
  for (const [index, item] of list.entries()) {
    if (!isRecord(item) || typeof item.id !== 'string') {
      throw new Error(`Item ${index + 1} needs an id, as in { "id": "file.save", "title": "Save", "keys": "mod+s" }.`);
    }
    if (commands.has(item.id)) throw new Error(`Command "${item.id}" appears again as item ${index + 1}. Keep one.`);
    commands.set(item.id, item);
  }
  return Object.fromEntries(commands);
}
