import { readFileSync, statSync } from 'node:fs';
import { attempt, decodeText, isRecord, LIMITS, parseJson, plainValue } from '../../../../core/src/internal.ts';

/** Whose a text is: Keywright's, some other program's, or nobody's that can be told, because it is no JSON. */
export type Authorship = 'own' | 'foreign' | 'unknown';

const isBindingLike = (item: unknown): boolean => isRecord(item) && 'keys' in item && 'command' in item;

/** Whether a top-level field holds settings as Keywright stores them. */
function isOwnField([name, value]: [string, unknown]): boolean {
  if (name === 'bindings') return Array.isArray(value) && (!value.length || value.some(isBindingLike));
  return name === 'overrides' || name === 'matchbytypedkey' || name === 'preset';
}

export function authorshipOf(text: string): Authorship {
  let document: unknown;
  try {
    const root = parseJson(text);
    document = root && plainValue(root);
  } catch {
    return 'unknown';
  }
  if (!isRecord(document)) return Array.isArray(document) ? 'foreign' : document === undefined ? 'own' : 'unknown';
  const fields = Object.entries(document).map(([name, value]): [string, unknown] => [name.toLowerCase(), value]);
  const isBlank = fields.every(([name]) => name === 'version' || name === '$schema');
  return isBlank || fields.some(isOwnField) ? 'own' : 'foreign';
}

/** The same for a file; `undefined` if there is none to read. */
export function authorshipOfFile(path: string): Authorship | undefined {
  const read = (): Authorship | undefined => {
    // Reading a pipe or a device might never end.
    const stats = statSync(path);
    if (!stats.isFile()) return undefined;
    return stats.size > LIMITS.bytes ? 'unknown' : authorshipOf(decodeText(readFileSync(path)).text);
  };
  return attempt(read, () => {});
}
