import { attempt } from '../../../core/src/internal.ts';

const MOST_SHOWN = 80;

/** A binding's arguments as users read them: JSON, cut short if it is long. */
export function argsText(args: unknown): string {
  // An app's own arguments can be anything.
  const json = attempt(
    () => JSON.stringify(args),
    () => {},
  );
  const letters = [...(json ?? '…')];
  return letters.length > MOST_SHOWN ? `${letters.slice(0, MOST_SHOWN).join('')}…` : letters.join('');
}
