import { type Binding, bindingsAt, judgeBinding, type Verdict, wouldEdit } from '../../../core/src/internal.ts';
import { canRun, internalsOf, type Shortcuts, siteAt, topLayerFirst } from '../../../renderer/src/internal.ts';

/** What could run at one moment and one place. */
export interface WorkingKeys {
  has(id: string): boolean;
  /** The bindings that would run a command there, on the current keymap. */
  of(id: string): Verdict[];
}

/**
 * Notes what can run now, with focus on `element`. An overlay has to ask before it opens: it takes focus and pushes a
 * layer, which changes the answers of `within`, `enabled` and `when`.
 */
export function captureWorkingKeys(shortcuts: Shortcuts, element?: Element | null): WorkingKeys {
  const internals = internalsOf(shortcuts);
  const { catalog } = internals;
  const { layers } = shortcuts.getState();
  // Unlike `siteAt`, this is the site of a key press, where the rules of text fields apply.
  const path = siteAt(element).path().slice(1);
  const [plainSite, typingSite] = [
    { edits: false, path: () => path },
    { edits: true, path: () => path },
  ];
  const plain = new Set<string>();
  const typing = new Set<string>();
  for (const id of catalog.keymap().ids()) {
    const command = catalog.require(id);
    if (!canRun(internals, command, plainSite)) continue;
    plain.add(id);
    if (canRun(internals, command, typingSite)) typing.add(id);
  }

  const runsHere = ({ command }: Binding, { explanation, places }: Verdict): boolean => {
    if (explanation.status !== 'ok') return false;
    const [first] = places;
    // With no layout, there is no telling which press gives a typed character.
    if (!first) return plain.has(command.id);
    const keymap = catalog.keymap();
    const ready = wouldEdit(first.stroke, keymap) ? typing : plain;
    const contenders = bindingsAt(keymap, places).filter((other) => ready.has(other.command.id));
    return topLayerFirst(contenders, layers)[0]?.command === command;
  };

  return {
    has: (id) => plain.has(id),
    of(id) {
      const keymap = catalog.keymap();
      return keymap.bindingsOf(id).flatMap((binding) => {
        const verdict = judgeBinding(keymap, binding);
        return runsHere(binding, verdict) ? [verdict] : [];
      });
    },
  };
}
