import {
  type Condition,
  canAllHold,
  conditionInWords,
  contextTitle,
  didYouMean,
  errorInWords,
  type Keymap,
  literalsIn,
  parseWhen,
} from '../../../../core/src/internal.ts';
import { keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { grammarIn } from '../../base/words.ts';

/** A name that a condition can use, or a comparison that the app has a title for. */
export interface ContextName {
  readonly name: string;
  readonly title?: string;
}

/** What would come of giving a condition to a binding. */
export interface ConditionReview {
  /** Why it cannot be read. Nothing else prevents it. */
  readonly error?: string;
  /** In words, which are those of `contextTitles` where it has any. */
  readonly title?: string;
  /** Names that the app is not known to set, each with the question "Did you mean …?" if one is like it. */
  readonly unknown: readonly { readonly name: string; readonly fix?: string }[];
  /** Whether it cannot hold together with the command's own. */
  readonly neverHolds: boolean;
}

const PLATFORM_NAMES = ['isMac', 'isWindows', 'isLinux'];

/** The conditions of the commands, and of everyone's bindings. */
export function conditionsIn(keymap: Keymap): (Condition | undefined)[] {
  return keymap.listed().flatMap(({ id, when, checked, defaults }) => {
    const bindings = [...defaults, ...keymap.unmovedBindingsOf(id)];
    return [when, checked, ...bindings.map((binding) => binding.when)];
  });
}

/** The names in the app's titles, its commands, everyone's bindings and the present context. Titled ones come first. */
export function contextNames(shortcuts: Shortcuts): ContextName[] {
  const keymap = keymapOf(shortcuts);
  const titles = keymap.contextTitles ?? {};
  const used = keymap.memo(
    contextNames,
    () => new Set(conditionsIn(keymap).flatMap((condition) => literalsIn(condition).map(({ name }) => name))),
  );
  const others = [...used, ...shortcuts.getState().context.keys()].sort(grammarIn(keymap.locale).compare);
  const titled = Object.keys(titles).filter((name) => !name.startsWith('layer:'));
  return [...new Set([...titled, ...others, ...PLATFORM_NAMES])].map((name) => ({
    name,
    title: contextTitle(titles, name)?.title,
  }));
}

/** Reviews `when` for a binding of a command. Blank text is no condition. Changes nothing. */
export function reviewCondition(shortcuts: Shortcuts, id: string, when: string): ConditionReview {
  const keymap = keymapOf(shortcuts);
  const command = keymap.require(id);
  let condition: Condition | undefined;
  try {
    condition = when.trim() ? parseWhen(when) : undefined;
  } catch (error) {
    return { error: errorInWords(error, keymap.locale), unknown: [], neverHolds: false };
  }
  const known = new Set(contextNames(shortcuts).map(({ name }) => name.split(' ')[0] as string));
  const names = new Set(literalsIn(condition).map(({ name }) => name));
  return {
    title: conditionInWords(condition, keymap.contextTitles, keymap.locale),
    unknown: [...names]
      .filter((name) => !known.has(name))
      .map((name) => ({ name, fix: didYouMean(name, known, keymap.locale) })),
    neverHolds: condition !== undefined && !canAllHold([command.when, condition]),
  };
}
