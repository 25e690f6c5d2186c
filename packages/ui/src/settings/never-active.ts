import { type Condition, canAllHold, getOrCreate, isTrue, literalsIn, parseWhen } from '../../../core/src/internal.ts';
import { backendOf, declarationsOf, keymapOf, type Shortcuts } from '../../../renderer/src/internal.ts';

/** What is known of the context names that an app uses. */
export interface AppNames {
  /** The names in a condition that the app has never set, in any of its pages, and does not declare. */
  unknownIn(condition: Condition | undefined): string[];
  /** Whether a condition cannot hold as long as those names are not set. */
  isNeverActive(condition: Condition | undefined): boolean;
}

const PLATFORM_NAMES = ['isMac', 'isWindows', 'isLinux'];
const heardFromOthers = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** The names that the app titles, or reads in a command. The user's own conditions prove nothing. */
function declaredNames(shortcuts: Shortcuts): ReadonlySet<string> {
  const keymap = keymapOf(shortcuts);
  return keymap.memo(declaredNames, () => {
    const titled = Object.keys(keymap.contextTitles ?? {}).map((test) => test.replace(/\s*==.*/, ''));
    const conditions = [...keymap.ids()]
      .map((id) => keymap.require(id))
      .flatMap(({ when, checked, defaults }) => [when, checked, ...defaults.map((binding) => binding.when)]);
    const read = conditions.flatMap((condition) => literalsIn(condition).map(({ name }) => name));
    return new Set([...PLATFORM_NAMES, ...titled, ...read]);
  });
}

/** Judges conditions by what the app has declared and set so far. */
export function appNamesOf(shortcuts: Shortcuts): AppNames {
  const { app } = backendOf(shortcuts);
  // A page that has closed has still shown what the app sets.
  const elsewhere = getOrCreate(heardFromOthers, app, () => new Set<string>());
  for (const page of app.known.pages ?? []) for (const name of page.namesSet ?? []) elsewhere.add(name);
  const isUnknown = (name: string): boolean =>
    !declarationsOf(shortcuts).namesSet.has(name) && !elsewhere.has(name) && !declaredNames(shortcuts).has(name);
  const unknownIn: AppNames['unknownIn'] = (condition) =>
    [...new Set(literalsIn(condition).map(({ name }) => name))].filter(isUnknown);

  /** The condition, with each test of an unknown name replaced by its answer. */
  const settled = (part: Condition): Condition => {
    if (part.op === 'not') return { op: 'not', operand: settled(part.operand) };
    if ('operands' in part) return { op: part.op, operands: part.operands.map(settled) };
    return unknownIn(part).length ? { op: isTrue(part, new Map()) ? 'and' : 'or', operands: [] } : part;
  };
  return {
    unknownIn,
    isNeverActive: (condition) => unknownIn(condition).length > 0 && !canAllHold([condition && settled(condition)]),
  };
}

/** How many of the names in the user's own conditions this page has not set yet. */
export function countAwaitedNames(shortcuts: Shortcuts): number {
  const keymap = keymapOf(shortcuts);
  const read = keymap.memo(countAwaitedNames, () => {
    const conditions = (keymap.choices.bindings ?? []).flatMap(({ when }) => (when ? parseWhen(when) : []));
    return [...new Set(conditions.flatMap((condition) => literalsIn(condition).map(({ name }) => name)))];
  });
  return read.filter((name) => !declarationsOf(shortcuts).namesSet.has(name)).length;
}
