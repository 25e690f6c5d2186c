import type { Keymap } from '../../../core/src/internal.ts';

/** On the target, under a registered symbol, because a hot reload may load this module anew too. */
const LISTENING = Symbol.for('keywright.listening');

/**
 * Warns if another registry with one of these commands still listens on the target. It came first, so it would keep
 * the keys. Returns the undo of noting this one.
 */
export function warnOfTwin(target: EventTarget, keymap: () => Keymap): () => void {
  const holder = target as { [LISTENING]?: Set<() => Keymap> };
  const others = holder[LISTENING] ?? new Set();
  const isShared = (id: string): boolean => [...others].some((other) => other().command(id));
  const id = others.size ? [...keymap().ids()].find(isShared) : undefined;
  if (id !== undefined) {
    console.warn(
      `Keywright: an earlier registry with "${id}" still listens here, and keeps its keys. Call its dispose() first. ` +
        'For a hot reload, add: import.meta.hot?.dispose(shortcuts.dispose)',
    );
  }
  Reflect.set(holder, LISTENING, others.add(keymap));
  return () => others.delete(keymap);
}
