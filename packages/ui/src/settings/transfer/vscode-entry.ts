import type { Node } from 'jsonc-parser';
import { canAllHold, isRecord, not, type Platform, parseWhen, plainValue } from '../../../../core/src/internal.ts';
import { shorten } from './reading.ts';

/** One item of a `keybindings.json`, as it stands for one platform. */
export interface VscodeEntry {
  readonly line: number;
  /** The entry in short. */
  readonly entry: string;
  /** `off` is an empty command, which turns a key off. `foreign` is for another platform. */
  readonly action: 'add' | 'remove' | 'off' | 'foreign' | 'malformed';
  /** The VS Code id, without the minus of a removal. */
  readonly command: string;
  /** As written; empty for a removal of every key. */
  readonly key: string;
  /** Empty if there is none, or if the platform alone fulfils it. */
  readonly when: string;
  readonly args?: unknown;
}

const PLATFORM_FIELDS = { mac: 'mac', windows: 'win', linux: 'linux' } as const;
const PLATFORM_NAMES = { mac: 'isMac', windows: 'isWindows', linux: 'isLinux' } as const;

/** Whether a condition holds on a platform; `undefined` if that depends on more. */
function truthOn(platform: Platform, when: string): boolean | undefined {
  if (!when) return true;
  const facts = Object.entries(PLATFORM_NAMES).map(([other, name]) =>
    parseWhen(other === platform ? name : `!${name}`),
  );
  try {
    const condition = parseWhen(when);
    if (!canAllHold([condition])) return undefined;
    if (!canAllHold([condition, ...facts])) return false;
    return canAllHold([not(condition), ...facts]) ? undefined : true;
  } catch {
    // The entry is listed with the cause later, if its command is mapped.
    return undefined;
  }
}

/** Reads one item. Anything at all gives an entry, so that none goes uncounted. */
export function readEntry(node: Node, line: number, platform: Platform): VscodeEntry {
  const value = plainValue(node);
  const fields = isRecord(value) ? value : {};
  const { command, args } = fields;
  const key = fields[PLATFORM_FIELDS[platform]] ?? fields.key ?? '';
  const when = fields.when ?? '';
  const blank = { line, command: '', key: '', when: '' };
  const malformed: VscodeEntry = { ...blank, entry: shorten(JSON.stringify(value)), action: 'malformed' };
  if (typeof command !== 'string' || typeof key !== 'string' || typeof when !== 'string') return malformed;

  const id = command.trim();
  const entry = shorten([key.trim(), id || '""'].filter(Boolean).join(' → '));
  const isTrueHere = truthOn(platform, when.trim());
  const isElsewhere = !key.trim() && Object.values(PLATFORM_FIELDS).some((name) => typeof fields[name] === 'string');
  if (isTrueHere === false || isElsewhere) return { ...blank, entry, action: 'foreign' };
  const action = id.startsWith('-') ? 'remove' : id ? 'add' : 'off';
  if (!key.trim() && action !== 'remove') return malformed;
  return {
    line,
    entry,
    action,
    command: id.replace(/^-/, ''),
    key: key.trim(),
    when: isTrueHere ? '' : when.trim(),
    args,
  };
}
