import type { Command } from './command.ts';

/** What other systems call a command's keys. */
const OTHER_NAMES = /^(accelerators?|key|(hot|short)(key|cut)s?|(key)?bindings?|keymap|combo|chord|defaultkeys?)$/i;
const NAMED = 5;

function misnamedIn({ definition }: Command): string | undefined {
  if (definition.keys !== undefined || definition.bindings !== undefined) return undefined;
  return Object.entries(definition).find(([name, value]) => value && OTHER_NAMES.test(name))?.[0];
}

/** A warning if some commands have no `keys`, but a field that looks meant for them. Apps may add fields, so it is no error. */
export function warnOfMisnamedKeys(commands: readonly Command[], warn: (message: string) => void): void {
  const found = commands.filter(misnamedIn).map((command) => `"${misnamedIn(command)}" of "${command.id}"`);
  if (!found.length) return;
  const list = found.slice(0, NAMED).join(', ') + (found.length > NAMED ? ` and ${found.length - NAMED} more` : '');
  warn(`Keywright: no key comes from the field ${list}. Name it "keys", or add "keys: null".`);
}
