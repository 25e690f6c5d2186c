import { readFileSync, statSync } from 'node:fs';
import {
  attempt,
  decodeText,
  FORMAT_VERSION,
  isRecord,
  LIMITS,
  parseJson,
  plainValue,
} from '../../../../core/src/internal.ts';

/** Whose a text is: Keywright's or some other program's. It is unknown if it could be either, as a broken file can. */
export type Authorship = 'own' | 'foreign' | 'unknown';

const isKeys = (value: unknown): boolean => value === null || [value].flat().every((keys) => typeof keys === 'string');
const isEntry = (item: unknown): boolean => isRecord(item) && 'keys' in item && 'command' in item;

/** What a top-level field says of its file. Other programs use these names too, so its shape counts. */
function evidenceOf([name, value]: [string, unknown]): Authorship | undefined {
  switch (name.toLowerCase()) {
    case 'version':
    case '$schema':
      return undefined;
    case 'matchbytypedkey':
      return 'own';
    case 'preset':
      return isRecord(value) ? 'foreign' : undefined;
    case 'overrides': {
      const values = isRecord(value) ? Object.values(value) : undefined;
      return values && (!values.length || values.some(isKeys)) ? 'own' : 'unknown';
    }
    case 'bindings':
    case 'removed':
      if (!Array.isArray(value)) return 'foreign';
      if (value.some((item) => isEntry(item) && typeof item.keys === 'string')) return 'own';
      return value.some(isEntry) ? 'unknown' : value.length ? 'foreign' : undefined;
    default:
      return 'foreign';
  }
}

/** `hasBeenOwn`: Keywright has used the file. Strange fields beside its `version` may then be a user's. */
export function authorshipOf(text: string, hasBeenOwn = false): Authorship {
  let document: unknown;
  try {
    const root = parseJson(text);
    document = root && plainValue(root);
  } catch {
    return 'unknown';
  }
  if (!isRecord(document)) return Array.isArray(document) ? 'foreign' : document === undefined ? 'own' : 'unknown';
  const evidence = Object.entries(document).map(evidenceOf);
  if (hasBeenOwn && document.version === FORMAT_VERSION && evidence.includes('foreign')) evidence.push('unknown');
  return (['own', 'unknown', 'foreign'] as const).find((kind) => evidence.includes(kind)) ?? 'own';
}

/** The same for a file; `undefined` if there is none to read. */
export function authorshipOfFile(path: string, hasBeenOwn = false): Authorship | undefined {
  const read = (): Authorship | undefined => {
    // Reading a pipe or a device might never end.
    const stats = statSync(path);
    if (!stats.isFile()) return undefined;
    return stats.size > LIMITS.bytes ? 'unknown' : authorshipOf(decodeText(readFileSync(path)).text, hasBeenOwn);
  };
  return attempt(read, () => {});
}
