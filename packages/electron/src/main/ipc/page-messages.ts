import { serialize } from 'node:v8';
import {
  type ContextEntry,
  type HandlerNote,
  isRecord,
  type Layer,
  type PageStatus,
} from '../../../../core/src/internal.ts';
import { readLayoutDump } from './layout-message.ts';
import { isId, isList } from './shapes.ts';

const MAX_ARGS_BYTES = 1024 * 1024;
const MAX_IDS = 200_000;
const MAX_STEPS = 16;

const isFlag = (value: unknown): value is boolean => typeof value === 'boolean';
const isLayer = (value: unknown): value is Layer =>
  isRecord(value) && typeof value.name === 'string' && isFlag(value.modal);
const isText = (value: unknown): value is string => typeof value === 'string';
const isObjectValue = (value: unknown): boolean =>
  isRecord(value) && isText(value.text) && isList(value.contains, MAX_IDS, isText);
const isContextEntry = (value: unknown): value is ContextEntry =>
  Array.isArray(value) &&
  typeof value[0] === 'string' &&
  (value[1] === null || ['string', 'number', 'boolean'].includes(typeof value[1]) || isObjectValue(value[1]));
const isHandlerNote = (value: unknown): value is HandlerNote =>
  isRecord(value) &&
  isId(value.id) &&
  isFlag(value.isEnabled) &&
  [value.isNear, value.heedsDialogs].every((flag) => flag === undefined || isFlag(flag)) &&
  (value.inFields === undefined || isFlag(value.inFields) || isText(value.inFields));

/** Checks a page's status, and returns a clean copy; `null` means that its last registry is gone. */
export function readStatus(message: unknown): PageStatus | null {
  if (message === null) return null;
  const fields: Record<string, unknown> = isRecord(message) ? message : {};
  const { available, relayed, pending, recording, paused, matchByTypedKey, layers, context } = fields;
  const isValid =
    isFlag(recording) &&
    isFlag(paused) &&
    isFlag(matchByTypedKey) &&
    isList(available, MAX_IDS, isId) &&
    (relayed === undefined || isList(relayed, MAX_IDS, isId)) &&
    isList(pending, MAX_STEPS, isId) &&
    (layers === undefined || isList(layers, MAX_IDS, isLayer)) &&
    (context === undefined || isList(context, MAX_IDS, isContextEntry));
  if (!isValid) throw new Error('The status is not valid.');
  return {
    available,
    relayed,
    pending,
    recording,
    paused,
    matchByTypedKey,
    layers,
    context,
    ...(isList(fields.namesSet, MAX_IDS, isText) && { namesSet: fields.namesSet }),
    isInFrame: fields.isInFrame === true || undefined,
    hasPopOuts: fields.hasPopOuts === true || undefined,
    asks: fields.asks === true || undefined,
    hasSetUp: fields.hasSetUp === true || undefined,
    handlers: Array.isArray(fields.handlers) ? fields.handlers.slice(0, MAX_IDS).filter(isHandlerNote) : undefined,
    layout: readLayoutDump(fields.layout),
  };
}

/** Checks a page's request to run a command in main. */
export function readRun(message: unknown): { id: string; args: unknown } {
  if (!isRecord(message) || !isId(message.id)) throw new Error('The request does not name a command.');
  if (serialize(message.args).length > MAX_ARGS_BYTES) throw new Error('The arguments are larger than 1 MB.');
  return { id: message.id, args: message.args };
}
