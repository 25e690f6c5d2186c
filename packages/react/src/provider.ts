import { createContext, createElement, type ReactElement, type ReactNode, useContext } from 'react';
import type { Shortcuts } from '../../renderer/src/internal.ts';

/** Augment this once with `commands: typeof commands`, and every hook checks its ids. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented.
export interface Register {}

/** The ids in `Register`, or any string until it is augmented. */
export type CommandId = Register extends { commands: infer Commands } ? keyof Commands & string : string;

/** Props of `ShortcutsProvider`. */
export interface ShortcutsProviderProps {
  /** From `createShortcuts`. The provider never disposes of it. */
  shortcuts: Shortcuts<CommandId>;
  children?: ReactNode;
}

const Registry = /* @__PURE__ */ createContext<Shortcuts<CommandId> | null>(null);

/** Gives a registry to the hooks below it. */
export function ShortcutsProvider({ shortcuts, children }: ShortcutsProviderProps): ReactElement {
  if (typeof shortcuts?.subscribe !== 'function') {
    throw new TypeError('<ShortcutsProvider> needs a "shortcuts" prop: the object that createShortcuts returns.');
  }
  return createElement(Registry.Provider, { value: shortcuts }, children);
}

/** The provider's registry, for `run`, `rebind` and the rest. Its changes cause no render. */
export function useShortcuts(): Shortcuts<CommandId> {
  const shortcuts = useContext(Registry);
  if (!shortcuts) throw new Error('No registry found. Render this component inside <ShortcutsProvider shortcuts={…}>.');
  return shortcuts;
}
