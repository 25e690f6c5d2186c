import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { didYouMean, messageOf, type Platform } from '../../../core/src/internal.ts';
import { auditSubjects, modesFor, type Subject, subjectsFor } from '../audit.ts';
import { layoutIds } from '../bundled-layouts.ts';
import { checkPlatform, getLayout, PLATFORMS } from '../get-layout.ts';
import { readCommandFile } from './command-file.ts';
import { readJsonFile } from './json-file.ts';
import { alignColumns, formatReport, type Report } from './report.ts';

const HELP = `Usage: keywright check <file> [options]
       keywright layouts

check    Lists the bindings that are unreachable or collide on some keyboard layout.
         <file> is JSON, or a script that exports the list as "commands" or as the default.
layouts  Lists the bundled layouts.

Options of check:
  --layouts <list>   Ids, native-keymap dump files, "common" or "all", with commas between. Default: all
  --except <list>    Ids to leave out
  --mode <mode>      typed or position. Default: both
  --platform <name>  mac, windows or linux. Default: all three, and a dump's own
  --relocate         The app sets the option relocate, so a command whose dead keys move has a key
  --errors-only      Only findings that leave a command with no key
  --json             Every finding and layout, as JSON
  -h, --help         This text

Exit code: 0 for no findings, 1 for findings, 2 for bad input.

Examples:
  keywright check commands.json --layouts common
  keywright check commands.js --layouts "de,us(dvorak),dump.json" --mode typed`;

const APPROXIMATION = 'Bundled layouts are those of Linux. For macOS and Windows, confirm a finding with a dump.';

const OPTIONS = {
  layouts: { type: 'string', multiple: true },
  except: { type: 'string', multiple: true },
  mode: { type: 'string' },
  platform: { type: 'string' },
  relocate: { type: 'boolean' },
  'errors-only': { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

/** What to print, and how to exit. */
export interface Outcome {
  code: 0 | 1 | 2;
  text: string;
}

/** Carries out a command line. */
export async function runCli(args: string[]): Promise<Outcome> {
  try {
    const { values: flags, positionals } = readArguments(args);
    const [verb, file, extra] = positionals;
    if (flags.help || verb === 'help') return { code: 0, text: HELP };
    if (verb === undefined) return { code: 2, text: HELP };
    if (verb === 'layouts') return { code: 0, text: listLayouts(flags) };
    if (verb !== 'check') throw new Error(`Unknown command "${verb}". Use "check <file>" or "layouts".`);
    if (file === undefined) throw new Error('Name the file with your commands: keywright check commands.json');
    if (extra !== undefined) throw new Error(`Unexpected "${extra}". Check one file, and put commas between layouts.`);
    return await check(file, flags);
  } catch (error) {
    return { code: 2, text: `keywright: ${messageOf(error)}` };
  }
}

function readArguments(args: string[]): { values: Flags; positionals: string[] } {
  const known = Object.keys(OPTIONS).map((name) => `--${name}`);
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option' || Object.hasOwn(OPTIONS, token.name)) continue;
    throw new Error(`Unknown option "${token.rawName}". ${didYouMean(token.rawName, known) ?? 'See --help.'}`);
  }
  return parseArgs({ args, options: OPTIONS, allowPositionals: true });
}

function listLayouts({ json }: Flags): string {
  const common = layoutIds('common');
  const rows = layoutIds().map((id) => ({ id, name: getLayout(id).name, common: common.includes(id) }));
  if (json) return JSON.stringify(rows, null, 2);
  return alignColumns(rows.map((row) => [row.id, row.common ? 'common' : '', row.name])).join('\n');
}

async function inFile<T>(path: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw new Error(`${path}: ${messageOf(error)}`);
  }
}

/** The items of a repeatable option. A file's name may hold a comma. */
function itemsOf(lists: readonly string[]): string[] {
  const items = lists.flatMap((list) => (existsSync(list) ? [list] : list.split(',').map((item) => item.trim())));
  return [...new Set(items.filter(Boolean))];
}

async function readSubjects({ layouts = ['all'], except = [] }: Flags, platform?: Platform): Promise<Subject[]> {
  const names = new Set(['all', 'common', ...layoutIds()]);
  const isFile = (item: string): boolean => !names.has(item) && (/[./\\]/.test(item) || existsSync(item));
  const bundled = (ids: string[]): Subject[] => (ids.length ? subjectsFor({ layouts: ids, platform }) : []);
  const items = itemsOf(layouts);

  const leftOut = new Set(bundled(itemsOf(except)).map(({ id }) => id));
  const subjects = bundled(items.filter((item) => !isFile(item))).filter(({ id }) => !leftOut.has(id));
  for (const path of items.filter(isFile)) {
    subjects.push({ id: path, layout: await inFile(path, () => getLayout(Object(readJsonFile(path)), platform)) });
  }
  if (!subjects.length) throw new Error('No layout is left to check. See --layouts and --except.');
  return subjects;
}

async function check(file: string, flags: Flags): Promise<Outcome> {
  const modes = modesFor(flags.mode);
  const subjects = await readSubjects(flags, flags.platform === undefined ? undefined : checkPlatform(flags.platform));
  const commands = await inFile(file, () => readCommandFile(file));

  const all = auditSubjects(commands, subjects, modes, flags);
  const findings = flags['errors-only'] ? all.filter(({ severity }) => severity === 'error') : all;
  const checked = {
    commands: Object.keys(commands).length,
    layouts: [...new Set(subjects.map(({ id }) => id))],
    platforms: PLATFORMS.filter((platform) => subjects.some(({ layout }) => layout.dump.platform === platform)),
    modes,
  };
  const report: Report = { checked, hiddenWarnings: all.length - findings.length, findings };
  const code = findings.length ? 1 : 0;
  if (flags.json) return { code, text: JSON.stringify(report, null, 2) };

  const ids = new Set(layoutIds());
  const approximate = findings.some(({ occurrences }) =>
    occurrences.some(({ layout, platform }) => platform !== 'linux' && ids.has(layout)),
  );
  return { code, text: formatReport(report) + (approximate ? `\n${APPROXIMATION}` : '') };
}
