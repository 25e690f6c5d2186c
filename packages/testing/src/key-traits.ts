import { type Layout, lower, US_KEYS } from '../../core/src/internal.ts';

/**
 * All that the matching rules and labels read of a layout for presses of one key, as text. Most keys are alike on many
 * layouts, and such keys need be tried only once. audit.property.test.ts fails if a rule comes to read more.
 */
export function traitsOf(layout: Layout, code: string, boundKeys: ReadonlySet<string>): string {
  const { keys, unshifted, latin, altGr, underCommand, reports, dump } = layout;
  const { levels = [], dead = [] } = keys.get(code) ?? {};
  const hasUsCharacter = unshifted.has(US_KEYS.get(code)?.[0] ?? '');
  let text = `\n${code}${+latin}${+altGr}${+hasUsCharacter}${+Boolean(underCommand)}`;
  for (const [level, character] of levels.entries()) {
    // On Linux, what a key types with AltGr changes no other press of it.
    const isIdle =
      level > 1 && dump.platform === 'linux' && character !== ' ' && !boundKeys.has(lower(character ?? ''));
    text += isIdle ? '\t' : `\t${character}${dead[level] ? ' dead' : ''}`;
  }
  return dump.reports ? text + JSON.stringify(reports) : text;
}
