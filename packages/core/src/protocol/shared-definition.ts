import { attempt } from '../attempt.ts';
import type { CommandDefinition } from '../keymap/command.ts';
import { isSameData } from '../same-data.ts';
import { LIMITS } from '../settings/limits.ts';

/** The one field of what stands in for `args` that cannot leave their process. Its value is their place in `bindings`, or -1. */
export const ARGS_LEFT_BEHIND = '(keywright args)';

/** Whether a value is small, and comes out of JSON as it went in. */
export function isPortable(value: unknown): boolean {
  const test = (): boolean => {
    const text = JSON.stringify(value);
    return text.length <= LIMITS.argsLength && isSameData(JSON.parse(text), value);
  };
  return attempt(test, () => {}) ?? false;
}

function portableFields(holder: object, bindingIndex: number): Record<string, unknown> {
  const fields = Object.entries(holder).map(([name, value]) => {
    if (name === 'bindings' && bindingIndex < 0) return [name, value?.map(portableFields)];
    if (value === undefined || name === 'keys' || isPortable(value)) return [name, value];
    return [name, name === 'args' ? { [ARGS_LEFT_BEHIND]: bindingIndex } : undefined];
  });
  return Object.fromEntries(fields);
}

/** A checked definition as JSON, for the other process. Fields that JSON cannot hold stay behind. */
export function shareDefinition(definition: CommandDefinition): string {
  return JSON.stringify(portableFields(definition, -1));
}
