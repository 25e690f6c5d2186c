import { isAscii, isLatinOrSign, type Layout, lower, US_KEYS } from '../../core/src/internal.ts';

/**
 * All that decides how the presses of one key serve the chords on `wanted`, as text. Most keys are alike in that on many
 * layouts, and need be tried only once. audit.property.test.ts fails if a matching rule or a label comes to read more.
 */
export function traitsOf(layout: Layout, code: string, wanted: string, boundKeys: ReadonlySet<string>): string {
  const { keys, unshifted, latin, altGr, underCommand, reports, dump } = layout;
  const { levels = [], dead = [] } = keys.get(code) ?? {};
  const us = US_KEYS.get(code)?.[0];
  const common = `\n${code}${+latin}${+unshifted.has(us ?? '')}`;
  // Only Linux has so many layouts that it pays to leave anything out.
  if (dump.platform !== 'linux' || dump.reports || layout.isPartial || !us) {
    return common + JSON.stringify([levels, dead, altGr, Boolean(underCommand), reports]);
  }

  let text = common;
  for (let level = 0; level < levels.length; level++) {
    const character = levels[level] ?? '';
    const key = lower(character);
    const isShown = level === 0 ? isLatinOrSign(key) : isAscii(key);
    // An AltGr press means only what it types. Characters that are neither bound nor shown in a label are all alike.
    const matters = level > 1 ? altGr && (key === wanted || key === ' ') : isShown || key <= ' ' || boundKeys.has(key);
    text += `\t${matters ? character : 'other'}${dead[level] && (matters || level < 2) ? ' dead' : ''}`;
  }
  return text;
}
