import {
  type Audience,
  BINDING_REASONS,
  type Binding,
  judgeBinding,
  type Keymap,
  say,
  spokenForm,
  type Verdict,
  wordsIn,
} from '../../../core/src/internal.ts';
import type { CommonStrings } from '../base/reword.ts';

/** Rewords text from the keymap as the app's `strings` ask, for a sentence that a template does not put together. */
export function reworded(text: object, name: keyof CommonStrings, english: string): string {
  return (text as Partial<CommonStrings>)[name]?.(english) ?? english;
}

/** The reason of a verdict with its keys in words: "Alt Down Arrow runs …", where the label is "Alt+↓". */
export function spokenReason({ reason, names }: Verdict, audience: Audience): string | undefined {
  if (!reason) return undefined;
  const words = wordsIn(audience.locale, 'bindings', BINDING_REASONS);
  if ('label' in reason) return say(words, { ...reason, label: spokenForm(names, audience) });
  if (!('character' in reason)) return say(words, reason);
  return say(words, { ...reason, character: spokenForm([[reason.character]], audience) });
}

/** The same for a binding of a keymap, which may stand in for a default that is dead on this layout. */
export function spokenReasonOf(keymap: Keymap, binding: Binding): string | undefined {
  const verdict = judgeBinding(keymap, binding);
  const { reason } = verdict;
  if (reason?.code !== 'relocated') return spokenReason(verdict, keymap);
  const dead = keymap
    .unmovedBindingsOf(binding.command.id)
    .map((each) => judgeBinding(keymap, each))
    .find(({ explanation }) => explanation.label === reason.from);
  return say(wordsIn(keymap.locale, 'bindings', BINDING_REASONS), {
    ...reason,
    from: dead ? spokenForm(dead.names, keymap) : reason.from,
  });
}
