import {
  allowsGlobal,
  type Binding,
  type Command,
  conditionInWords,
  type Explanation,
  embeddedNote,
  type GlobalStatus,
  isGlobal,
  isSameData,
  judgeBinding,
  KEPT_REASONS,
  type Keymap,
  layerTitle,
  parseWhen,
  type ReadyHandler,
  say,
  spokenForm,
  whereKept,
  wordsIn,
} from '../../../core/src/internal.ts';
import { entryOf } from './binding-ref.ts';
import type { AppNames } from './never-active.ts';

/** One binding, as the list shows it. */
export interface SettingsBinding extends Explanation {
  /** The keys in words, for a screen reader. */
  readonly spoken: string;
  /** Its own `when` in words, which are those of `contextTitles` where it has any. */
  readonly whenTitle?: string;
  /** Why the OS does not, or may not, deliver this key of a global command. */
  readonly globalReason?: string;
  /** Set if this app never fulfils its condition. The first of `notes` says so. */
  readonly isNeverActive?: boolean;
  /** Where a text field, a control, a dialog or an embedded page keeps this key. */
  readonly notes?: readonly string[];
}

/** One command, as the list shows it. */
export interface SettingsRow {
  readonly id: string;
  readonly title: string;
  readonly description?: string;
  readonly when?: string;
  /** `when` in words, which are those of `contextTitles` where it has any. */
  readonly whenTitle?: string;
  readonly layer?: string;
  /** What `contextTitles` calls the layer. */
  readonly layerTitle?: string;
  readonly global: boolean;
  /** Set if the user may make a key of it global. */
  readonly allowsGlobal?: boolean;
  /** Whether the user's bindings replace the defaults, or add to them. */
  readonly changed: boolean;
  readonly bindings: readonly SettingsBinding[];
}

export function describeRow(
  keymap: Keymap,
  command: Command,
  changed: boolean,
  globals: readonly GlobalStatus[],
  handlers: readonly ReadyHandler[],
  embedded?: readonly string[],
  names?: AppNames,
): SettingsRow {
  const { id, definition } = command;
  const inWords = (text: string | undefined): { whenTitle?: string } => {
    const whenTitle = text && conditionInWords(parseWhen(text), keymap.contextTitles, keymap.locale);
    return whenTitle ? { whenTitle } : {};
  };
  const { title, description, when, layer, global = false } = definition;
  const all = keymap.bindingsOf(id);
  const added = all.filter(({ source }) => source === 'added');
  // An entry that repeats a key, so that it goes first, stands for both.
  const isRepeated = (binding: Binding): boolean =>
    binding.source !== 'added' && added.some((other) => isSameData(entryOf(other), entryOf(binding)));
  const bindings = all
    .filter((binding) => !isRepeated(binding))
    .map((binding) => {
      const { explanation, names: keyNames } = judgeBinding(keymap, binding);
      const refusal = globals.find(
        (each) => isGlobal(binding) && each.id === id && each.keys === binding.keys && each.status !== 'ok',
      );
      // A dialog keeps every plain key. That is worth a line only for the one that closes it.
      const notes = whereKept(keymap, binding, handlers)
        .filter(({ code }) => code !== 'dialog' || binding.steps[0]?.key === 'escape')
        .map((reason) => say(wordsIn(keymap.locale, 'keptKeys', KEPT_REASONS), reason))
        .concat(embeddedNote(keymap, binding, embedded) ?? []);
      const isNeverActive = names?.isNeverActive(binding.when);
      if (isNeverActive) notes.unshift(wordsIn(keymap.locale, 'keptKeys', KEPT_REASONS)['never-active'](explanation));
      const spoken = spokenForm(keyNames, keymap);
      return {
        ...explanation,
        ...inWords(explanation.when),
        spoken,
        ...(isNeverActive && { isNeverActive }),
        globalReason: refusal?.reason,
        ...(notes.length > 0 && { notes }),
      };
    });
  const allowed = allowsGlobal(command) && { allowsGlobal: true };
  const place = layer !== undefined && { layerTitle: layerTitle(keymap.contextTitles, layer) };
  return { id, title, description, when, ...inWords(when), layer, ...place, global, ...allowed, changed, bindings };
}
