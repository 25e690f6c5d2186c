import type { Chord } from '../syntax/chord.ts';
import { ALT, CTRL, META, SHIFT } from '../syntax/key-names.ts';
import { isResentKey } from './resent-key.ts';

/** The parts of a KeyboardEvent that Keywright reads. */
export interface KeyEventLike {
  readonly type?: string;
  readonly key?: string;
  readonly code?: string;
  readonly keyCode?: number;
  /** Of a mousedown or a mouseup. */
  readonly button?: number;
  /** Of a wheel event. */
  readonly deltaY?: number;
  readonly ctrlKey?: boolean;
  readonly shiftKey?: boolean;
  readonly altKey?: boolean;
  readonly metaKey?: boolean;
  readonly repeat?: boolean;
  readonly isComposing?: boolean;
  readonly defaultPrevented?: boolean;
  readonly target?: unknown;
  getModifierState?(name: string): boolean;
  composedPath?(): readonly unknown[];
  preventDefault?(): void;
  stopPropagation?(): void;
}

/** A physical key and the modifiers held with it. On macOS, Option is `alt` and never `altGr`. */
export interface Press {
  readonly code: string;
  readonly ctrl: boolean;
  readonly shift: boolean;
  readonly alt: boolean;
  readonly meta: boolean;
  readonly altGr: boolean;
}

/** A press as the platform reported it. */
export interface Stroke {
  readonly key: string;
  readonly code: string;
  readonly mods: number;
  readonly altGr: boolean;
}

/** The `code` of a stroke that nobody pressed. Its `key` is that of a chord, and it means that chord in either mode. */
export const SPELLED = '(spelled)';

export function spelledStroke({ mods, key }: Chord): Stroke {
  return { key, code: SPELLED, mods, altGr: false };
}

export function modsOf(event: KeyEventLike): number {
  return (
    (event.ctrlKey ? CTRL : 0) | (event.shiftKey ? SHIFT : 0) | (event.altKey ? ALT : 0) | (event.metaKey ? META : 0)
  );
}

/** This is the dearest thing to read from an event. */
export function hasAltGr(event: KeyEventLike): boolean {
  return Boolean(event.getModifierState?.('AltGraph'));
}

export function strokeOf(event: KeyEventLike): Stroke {
  return { key: event.key ?? '', code: event.code ?? '', mods: modsOf(event), altGr: hasAltGr(event) };
}

/** The physical key of an event. */
export function keyIdOf(event: KeyEventLike): string | undefined {
  return event.code || event.key;
}

/**
 * What an input method has made of a key. `input-method`: it is about to begin a composition. `composition`: it is a
 * part of one. `commit`: it has ended one, and the input method sends it again.
 */
export type ImeUse = 'input-method' | 'composition' | 'commit';

/** The first press of a composition, and the Enter that ends it, can have `isComposing` false. */
export function imeUseOf(event: KeyEventLike, key = event.key): ImeUse | undefined {
  const isTaken = key === 'Process' || event.keyCode === 229;
  if (!event.isComposing) return isTaken ? 'input-method' : isResentKey(event) ? 'commit' : undefined;
  // A chord that the input method has no use for is a shortcut. macOS gives every key of a composition the code 229.
  const isPassedOn = event.metaKey ? key !== 'Process' : event.ctrlKey && !event.altKey && !isTaken;
  return isPassedOn ? undefined : 'composition';
}

/** Whether an input method has a hand in a key, even if it passes it on. */
export const isImePress = (event: KeyEventLike): boolean => Boolean(event.isComposing || imeUseOf(event));

export function pressOf(code: string, mods: number, altGr = false): Press {
  const has = (bit: number): boolean => (mods & bit) > 0;
  return { code, ctrl: has(CTRL), shift: has(SHIFT), alt: has(ALT), meta: has(META), altGr };
}
