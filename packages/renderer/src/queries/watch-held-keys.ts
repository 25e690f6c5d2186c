import {
  createStore,
  derive,
  gestureOf,
  getOrCreate,
  isImePress,
  isModifierKey,
  type KeyEventLike,
  META,
  MODIFIERS,
  modifierNameOf,
  modsOf,
  parseKeys,
  type Readable,
  recordedChord,
  resolveMod,
  strokeOf,
} from '../../../core/src/internal.ts';
import { windowOf } from '../events.ts';
import type { Shortcuts } from '../registry/api.ts';
import { type Lifecycle, lifecycleOf, listeningOf } from '../registry/parts.ts';

/** The keys that are down, by canonical name, in the order in which they were pressed. */
export interface HeldKeys extends Readable<readonly string[]> {
  /** Takes one key as a binding names it: `shift`, `mod`, `space`, `a` or `[KeyA]`. */
  isHeld(key: string): boolean;
}

/** The modifier that XKB can make of a key without renaming it. */
const DISGUISES: Readonly<Record<string, string>> = { capslock: 'ctrl', hyper: 'meta' };

const trackers = /* @__PURE__ */ new WeakMap<Lifecycle, HeldKeys>();

/** Follows the held keys, from the first call until `dispose`. */
export function watchHeldKeys(shortcuts: Shortcuts): HeldKeys {
  return getOrCreate(trackers, lifecycleOf(shortcuts), () => track(shortcuts));
}

function track(shortcuts: Shortcuts): HeldKeys {
  const { input, target } = listeningOf(shortcuts);
  const { untilDisposed, watch, report } = lifecycleOf(shortcuts);
  const { platform } = shortcuts.getState();
  const isMac = platform === 'mac';
  /** Names by code, because a key may type something else by the time that it comes up. */
  const held = new Map<string, string>();
  const store = createStore<{ names: readonly string[] }>({ names: [] }, report);
  const getNames = (): readonly string[] => store.get().names;

  const publish = (): void => {
    const names = [...new Set(held.values())];
    if (names.join(' ') !== getNames().join(' ')) store.set({ names });
  };
  const clear = (): void => {
    held.clear();
    publish();
  };

  /** Every event tells which modifiers are down, and so reveals a keyup that never came. */
  const dropReleased = (event: KeyEventLike): void => {
    const mods = modsOf(event);
    // macOS sends no keyup for other keys while Command is down.
    const lostCommand = isMac && !(mods & META) && getNames().includes('meta');
    for (const [code, name] of held) {
      const bit = MODIFIERS.get(name);
      if (bit ? !(mods & bit) : lostCommand) held.delete(code);
    }
  };

  /** A modifier that is down, and that no held key accounts for, gives a disguised one away. */
  const unmask = (event: KeyEventLike): void => {
    for (const [code, name] of held) {
      const real = DISGUISES[name];
      if (real && modsOf(event) & (MODIFIERS.get(real) ?? 0) && ![...held.values()].includes(real))
        held.set(code, real);
    }
  };

  const nameOf = (event: KeyEventLike): string | undefined => {
    const stroke = strokeOf(event);
    if (isModifierKey(stroke.key)) return modifierNameOf(event);
    // A Mac reports Caps Lock as down for as long as it is on.
    if (isImePress(event) || (isMac && stroke.key === 'CapsLock')) return undefined;
    const chord = recordedChord(stroke, shortcuts.getState());
    const key = chord ? parseKeys(chord)[0]?.key : undefined;
    return key && !gestureOf(key) ? key : undefined;
  };

  const hear = (event: KeyEventLike): false => {
    const { type = 'keydown' } = event;
    const code = event.code || event.key || '';
    if (type === 'blur' || shortcuts.getState().recording) held.clear();
    else {
      dropReleased(event);
      const name = type === 'keydown' && !held.has(code) && nameOf(event);
      if (name) held.set(code, name);
      else if (type === 'keyup') held.delete(code);
      if (platform === 'linux') unmask(event);
    }
    publish();
    return false;
  };

  // The capture phase sees the keys that the page keeps to itself. After a screenshot chord, macOS sends neither
  // keyup nor blur, and the pointer is the first to tell.
  const view = target && windowOf(target);
  const listener = (reported: Event): void => {
    const event = reported.type === 'keydown' ? input.correct(reported) : held.size > 0 && reported;
    if (event) hear(event);
  };
  const types = ['keydown', 'pointermove'];
  for (const type of types) view?.addEventListener(type, listener, { capture: true });
  const stopIntercepting = input.intercept(hear);
  watch(['recording'], clear);
  untilDisposed(() => {
    for (const type of types) view?.removeEventListener(type, listener, { capture: true });
    stopIntercepting();
    clear();
  });

  return {
    ...derive(getNames, report, (notify) => untilDisposed(store.watch(['names'], notify))),
    isHeld(key) {
      const [step, ...more] = parseKeys(key);
      if (!step || step.mods || more.length)
        throw new Error(`isHeld takes one key, such as "shift", and got "${key}".`);
      const name = resolveMod(step, platform).key;
      return [...held].some(([code, other]) => other === name || `[${code}]` === name);
    },
  };
}
