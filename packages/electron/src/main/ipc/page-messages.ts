import { serialize } from 'node:v8';
import { isRecord, LIMITS, type PageStatus } from '../../../../core/src/internal.ts';

const MAX_ARGS_BYTES = 1024 * 1024;
const MAX_IDS = 200_000;
const MAX_STEPS = 16;

const isId = (value: unknown): value is string => typeof value === 'string' && value.length <= LIMITS.idLength;
// Spreading turns the holes of a sparse array into values that are checked.
const isList = (value: unknown, most: number): value is string[] =>
  Array.isArray(value) && value.length <= most && [...value].every(isId);

/** Checks a page's status, and returns a clean copy; `null` means that its last registry is gone. */
export function readStatus(message: unknown): PageStatus | null {
  if (message === null) return null;
  const { available, pending, recording, paused, matchByTypedKey } = isRecord(message)
    ? message
    : ({} as Record<string, unknown>);
  const hasFlags =
    typeof recording === 'boolean' && typeof paused === 'boolean' && typeof matchByTypedKey === 'boolean';
  if (!hasFlags || !isList(available, MAX_IDS) || !isList(pending, MAX_STEPS))
    throw new Error('The status is not valid.');
  return { available, pending, recording, paused, matchByTypedKey };
}

/** Checks a page's request to run a command in main. */
export function readRun(message: unknown): { id: string; args: unknown } {
  if (!isRecord(message) || !isId(message.id)) throw new Error('The request does not name a command.');
  if (serialize(message.args).length > MAX_ARGS_BYTES) throw new Error('The arguments are larger than 1 MB.');
  return { id: message.id, args: message.args };
}
