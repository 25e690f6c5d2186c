import {
  type Binding,
  commandsOf,
  compileKeymap,
  judgeBinding,
  type Keymap,
  type Layout,
  spokenForm,
  type Verdict,
} from '../../../core/src/internal.ts';
import { type KeyDescription, keymapOf, type Shortcuts } from '../../../renderer/src/internal.ts';
import { bindingsWithMovedLetter, describePreference } from '../settings/preference/moves.ts';

/** Keys to show and to say. */
export type ShownKeys = Pick<KeyDescription, 'caps' | 'spoken'>;

/** One of the user's shortcuts that works in both modes, on different keys. */
export interface OfferExample {
  readonly layout: string;
  readonly title: string;
  /** Whether shortcuts follow the typed key now. */
  readonly byLetter: boolean;
  readonly now: ShownKeys;
  readonly otherwise: ShownKeys;
  /** How many bindings would have no press in the other mode. */
  readonly lost: number;
}

/** The shortcut that best shows what the preference does, if the layout is known and moves a bound letter. */
export function findExample(shortcuts: Shortcuts): OfferExample | undefined {
  const { layout, layoutSource } = shortcuts.getState();
  // The keys that have not been pressed are then a guess, so an example could be false.
  if (!layout || layoutSource === 'presses' || !hasMovedLetter(layout)) return undefined;
  const keymap = keymapOf(shortcuts);
  return keymap.memo(findExample, () => bestExample(shortcuts, keymap, layout));
}

/** Most users are never asked, and this spares them a look at every binding whenever one changes. */
function hasMovedLetter({ keys }: Layout): boolean {
  return [...keys].some(
    ([
      code,
      {
        levels: [plain = ''],
      },
    ]) => /^[a-z]$/.test(plain) && code !== `Key${plain.toUpperCase()}`,
  );
}

function bestExample(shortcuts: Shortcuts, keymap: Keymap, layout: Layout): OfferExample | undefined {
  const { platform, locale, matchByTypedKey } = keymap;
  const shown = ({ explanation, names }: Verdict): ShownKeys => ({
    caps: explanation.caps,
    spoken: spokenForm(names, keymap),
  });
  let other: Keymap | undefined;

  for (const binding of bindingsWithMovedLetter(keymap)) {
    const keyboard = { platform, layout, locale, matchByTypedKey: !matchByTypedKey };
    other ??= compileKeymap(keyboard, commandsOf(keymap), keymap.choices);
    const { id, definition } = binding.command;
    const twin = other.unmovedBindingsOf(id).find(({ keys }) => keys === binding.keys) as Binding;
    const [now, otherwise] = [judgeBinding(keymap, binding), judgeBinding(other, twin)];
    const works = [now, otherwise].every(({ explanation }) => explanation.status === 'ok');
    if (!works || now.explanation.label === otherwise.explanation.label) continue;
    return {
      layout: layout.name,
      title: definition.title,
      byLetter: matchByTypedKey,
      now: shown(now),
      otherwise: shown(otherwise),
      lost: describePreference(shortcuts).lost,
    };
  }
  return undefined;
}
