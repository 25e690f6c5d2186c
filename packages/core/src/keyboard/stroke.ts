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

/** The first press of a composition, and the Enter that ends it, can have `isComposing` false. */
export function isImePress(event: KeyEventLike, key = event.key): boolean {
  return Boolean(event.isComposing) || event.keyCode === 229 || key === 'Process' || isResentKey(event);
}

export function pressOf(code: string, mods: number, altGr = false): Press {
  const has = (bit: number): boolean => (mods & bit) > 0;
  return { code, ctrl: has(CTRL), shift: has(SHIFT), alt: has(ALT), meta: has(META), altGr };
}
