import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { didYouMean, messageOf, type Platform } from '../../../core/src/internal.ts';
import { auditSubjects, modesFor } from '../audit.ts';
import { layoutIds } from '../bundled-layouts.ts';
import { checkPlatform, getLayout, PLATFORMS } from '../get-layout.ts';
import { type Coverage, coverageOf, expandIds, type Subject } from '../subjects.ts';
import { compareWithBaseline, updateBaseline } from './baseline.ts';
import { readBaseline, writeBaseline } from './baseline-file.ts';
import { readCommandFile } from './command-file.ts';
import { readJsonFile } from './json-file.ts';
import { showProgress } from './progress.ts';
import { alignColumns, formatJson, formatReport, type Report } from './report.ts';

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
  --preset <name>    Check with this one of the file's "presets" chosen
  --relocate         The app sets the option relocate, so a command whose dead keys move has a key
  --errors-only      Only findings that leave a command with no key
  --baseline <file>  Accepted findings. Only new ones are shown, and fail
  --update-baseline  Accept the findings of this run, and write them to that file
  --json             Every finding and layout, as JSON
  -h, --help         This text

Exit code: 0 for no (new) findings, 1 for findings, 2 for bad input.

Examples:
  keywright check commands.json --layouts common
  keywright check commands.json --baseline keywright-baseline.json --update-baseline
  keywright check commands.js --layouts "de,us(dvorak),dump.json" --mode typed`;

const OPTIONS = {
  layouts: { type: 'string', multiple: true },
  except: { type: 'string', multiple: true },
  mode: { type: 'string' },
  platform: { type: 'string' },
  preset: { type: 'string' },
  baseline: { type: 'string' },
  'update-baseline': { type: 'boolean' },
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

async function readCoverage({ layouts = ['all'], except = [] }: Flags, platform?: Platform): Promise<Coverage> {
  const names = new Set(['all', 'common', ...layoutIds()]);
  const isFile = (item: string): boolean => !names.has(item) && (/[./\\]/.test(item) || existsSync(item));
  const items = itemsOf(layouts);

  const leftOut = new Set(expandIds(itemsOf(except)));
  const ids = expandIds(items.filter((item) => !isFile(item))).filter((id) => !leftOut.has(id));
  const dumps: Subject[] = [];
  for (const path of items.filter(isFile)) {
    dumps.push({ id: path, layout: await inFile(path, () => getLayout(Object(readJsonFile(path)), platform)) });
  }
  if (!ids.length && !dumps.length) throw new Error('No layout is left to check. See --layouts and --except.');
  return coverageOf(ids, dumps, platform);
}

async function check(file: string, flags: Flags): Promise<Outcome> {
  const { baseline: path, 'update-baseline': updated = false, 'errors-only': errorsOnly = false } = flags;
  if (path === '' || (updated && !path)) throw new Error('Name the baseline: --baseline keywright-baseline.json');
  const modes = modesFor(flags.mode);
  const platform = flags.platform === undefined ? undefined : checkPlatform(flags.platform);
  const { subjects, missing } = await readCoverage(flags, platform);
  const { commands, preset, warnings } = await inFile(file, () => readCommandFile(file, flags.preset));
  for (const warning of warnings) console.warn(`keywright: ${file}: ${warning}`);
  let entries = path ? await inFile(path, () => readBaseline(path, updated)) : [];

  const onProgress = showProgress(process.stderr);
  let all = auditSubjects(commands, subjects, modes, { preset, relocate: flags.relocate, onProgress });
  let baseline: Report['baseline'];
  if (path) {
    const scope = { subjects, modes, preset: flags.preset, errorsOnly };
    if (updated) {
      entries = updateBaseline(entries, all, scope);
      await inFile(path, () => writeBaseline(path, entries));
    }
    const { fresh, accepted, stale } = compareWithBaseline(entries, all, scope);
    baseline = { file: path, accepted, stale, updated };
    all = fresh;
  }

  const findings = errorsOnly ? all.filter(({ severity }) => severity === 'error') : all;
  const report: Report = {
    checked: {
      commands: Object.keys(commands).length,
      layouts: [...new Set(subjects.map(({ id }) => id))],
      platforms: PLATFORMS.filter((each) => subjects.some(({ layout }) => layout.dump.platform === each)),
      modes,
      preset: flags.preset,
    },
    missingLayouts: missing,
    ...(subjects.some(({ standIn }) => standIn) && { standIns: true }),
    baseline,
    hiddenWarnings: all.length - findings.length,
    findings,
  };
  return { code: findings.length ? 1 : 0, text: flags.json ? formatJson(report) : formatReport(report) };
}
