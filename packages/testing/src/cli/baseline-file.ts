import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isRecord, messageOf } from '../../../core/src/internal.ts';
import type { Finding } from '../audit.ts';
import { refuseMistakes } from '../bad-entries.ts';
import { readJsonFile } from './json-file.ts';

/** A finding in a baseline. */
export interface Accepted extends Pick<Finding, 'id' | 'keys' | 'when' | 'severity' | 'kind' | 'winner'> {
  readonly preset?: string;
  /** The layouts where it is accepted, by platform and mode, such as `linux typed`. `all` is every bundled one there. */
  readonly on: Readonly<Record<string, readonly string[]>>;
}

const VERSION = 1;

const isText = (value: unknown): boolean => typeof value === 'string';
const isSetupEntry = ([name, ids]: [string, unknown]): boolean =>
  /^(linux|mac|windows) (typed|position)$/.test(name) && Array.isArray(ids) && ids.every(isText);

/** What each field of an entry must be, in the order in which they are written. */
const FIELDS: Readonly<Record<keyof Accepted, readonly [string, (value: unknown) => boolean]>> = {
  id: ['text', isText],
  keys: ['text', isText],
  when: ['text', (value) => value === undefined || isText(value)],
  preset: ['text', (value) => value === undefined || isText(value)],
  severity: ['"error" or "warning"', (value) => value === 'error' || value === 'warning'],
  kind: [
    '"unreachable", "shadowed" or "overlap"',
    (value) => ['unreachable', 'shadowed', 'overlap'].includes(value as string),
  ],
  winner: [
    '{ "id", "keys" }',
    (value) => value === undefined || (isRecord(value) && isText(value.id) && isText(value.keys)),
  ],
  on: ['like { "linux typed": ["de"] }', (value) => isRecord(value) && Object.entries(value).every(isSetupEntry)],
};

/** The entries of a baseline. One that is about to be written may be absent or empty, but another file is never taken for one. */
export function readBaseline(path: string, mayBeNew: boolean): Accepted[] {
  if (mayBeNew && (!existsSync(path) || (statSync(path).isFile() && !statSync(path).size))) return [];
  if (!existsSync(path)) throw new Error('There is no such baseline. Add --update-baseline to create it.');
  try {
    return entriesOf(readJsonFile(path));
  } catch (error) {
    throw new Error(`${messageOf(error)} Mend the baseline, or name a new file and add --update-baseline.`);
  }
}

function entriesOf(contents: unknown): Accepted[] {
  const { version, accepted } = isRecord(contents) ? contents : ({} as Record<string, unknown>);
  if (typeof version === 'number' && version > VERSION) {
    throw new Error(`The baseline has version ${version}, which needs a newer Keywright.`);
  }
  if (version !== VERSION || !Array.isArray(accepted)) {
    throw new Error(`This is no baseline, which has { "version": ${VERSION}, "accepted": [] }.`);
  }
  refuseMistakes(
    accepted.flatMap((entry, index) =>
      isRecord(entry)
        ? Object.entries(FIELDS)
            .filter(([name, [, isValid]]) => !isValid(entry[name]))
            .map(([name, [wanted]]) => `"${name}" of entry ${index + 1} must be ${wanted}.`)
        : `Entry ${index + 1} must be an object.`,
    ),
  );
  return accepted;
}

/** Writes entries with a line for each field, and for each platform and mode, so that a diff shows what was accepted. */
export function writeBaseline(path: string, entries: readonly Accepted[]): void {
  const accepted = entries.map((entry) =>
    Object.fromEntries(Object.keys(FIELDS).map((name) => [name, entry[name as keyof Accepted]])),
  );
  const text = JSON.stringify({ version: VERSION, accepted }, null, 2)
    // The lists of layouts are all that is indented this far.
    .replace(/(,?)\n {10}/g, (_, comma) => comma && ', ')
    .replace(/\n {8}\]/g, ']');
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${text}\n`);
}
