import {
  type KeyEventLike,
  type Keymap,
  type Match,
  modsOf,
  type Stroke,
  wouldEdit,
} from '../../../core/src/internal.ts';

/** What a stroke reaches as the first step of a binding. */
export interface Step extends Match {
  readonly stroke: Stroke;
  /** Whether a text field would use this stroke. */
  readonly edits: boolean;
}

/** A stroke without and with AltGr; `null` where it reaches nothing. */
type Pair = readonly [Step | null, Step | null];

const UNBOUND: Pair = [null, null];

/** Looks up an event as a first step. The rules run once per distinct stroke, so a press costs two map look-ups. */
export function createFirstSteps(): (event: KeyEventLike, keymap: Keymap) => Step | null {
  const byKey = new Map<string, Map<string, Pair[]>>();
  let cachedFor: Keymap | undefined;
  let version = 0;

  const compute = (keymap: Keymap, key: string, code: string, mods: number): Pair => {
    const [plain = null, withAltGr = null] = [false, true].map((altGr) => {
      const stroke = { key, code, mods, altGr };
      const { ends, nodes } = keymap.match(stroke);
      return ends.length || nodes.length ? { ends, nodes, stroke, edits: wouldEdit(stroke, keymap) } : null;
    });
    const pair = plain || withAltGr ? ([plain, withAltGr] as const) : UNBOUND;
    const byCode = byKey.get(key) ?? new Map<string, Pair[]>();
    const byMods = byCode.get(code) ?? [];
    byMods[mods] = pair;
    byKey.set(key, byCode.set(code, byMods));
    return pair;
  };

  return (event, keymap) => {
    if (keymap !== cachedFor || keymap.version !== version) {
      byKey.clear();
      cachedFor = keymap;
      version = keymap.version;
    }
    const key = event.key ?? '';
    const code = event.code ?? '';
    const mods = modsOf(event);
    const pair = byKey.get(key)?.get(code)?.[mods] ?? compute(keymap, key, code, mods);
    // `getModifierState` is the dearest thing to read from an event, and plain typing can do without it.
    return pair === UNBOUND ? null : pair[event.getModifierState?.('AltGraph') ? 1 : 0];
  };
}
