import { isRecord, type NativeKeymapDump, TYPING_CODES } from '../../../../core/src/internal.ts';

/** More presses than a keyboard has: each typing key with each set of modifiers. */
const MAX_REPORTS = 2000;
const MAX_TEXT = 100;

const isSmall = (value: unknown): boolean =>
  value === null ||
  ['boolean', 'number'].includes(typeof value) ||
  (typeof value === 'string' && value.length <= MAX_TEXT);

/** The small, plain fields of an object. */
function fieldsOf(value: unknown, most: number): Record<string, unknown> {
  const entries = Object.entries(isRecord(value) ? value : {}).slice(0, most);
  return Object.fromEntries(entries.filter(([name, field]) => isSmall(name) && isSmall(field)));
}

/** A clean copy of the layout that a page has learned; `undefined` if it is none. */
export function readLayoutDump(message: unknown): NativeKeymapDump | undefined {
  if (!isRecord(message) || !isRecord(message.map)) return undefined;
  const { map, info, iso, swapsIsoKeys, platform } = message;
  if (platform !== 'mac' && platform !== 'windows' && platform !== 'linux') return undefined;
  const keys = TYPING_CODES.filter((code) => isRecord(map[code])).map((code) => [code, fieldsOf(map[code], 20)]);
  const reports = Object.entries(fieldsOf(message.reports, MAX_REPORTS)).map(([press, key]) => [press, String(key)]);
  return {
    platform,
    info: isRecord(info) ? fieldsOf(info, 20) : null,
    map: Object.fromEntries(keys),
    iso: iso === true,
    swapsIsoKeys: swapsIsoKeys !== false,
    reports: Object.fromEntries(reports),
  };
}
