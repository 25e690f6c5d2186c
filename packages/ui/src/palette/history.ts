import { findLocalStorage } from '../../../renderer/src/internal.ts';
import type { PaletteOptions } from './types.ts';

const KEY = 'keywright.palette';
const MAX_ENTRIES = 100;
const MAX_TEXT = 200_000;
/** A use counts half as much after a week. */
const HALF_LIFE_MS = 7 * 24 * 60 * 60 * 1000;

/** A command's id, its uses as they counted at the last one, and when that was. */
type Use = [id: string, weight: number, at: number];

/** How recently and how often commands were chosen. */
export interface History {
  /** From 0 to 1 by id, the most recent first. */
  read(): ReadonlyMap<string, number>;
  note(id: string): void;
}

const isUse = (value: unknown): value is Use =>
  Array.isArray(value) &&
  typeof value[0] === 'string' &&
  Number.isFinite(value[1]) &&
  value[1] > 0 &&
  Number.isFinite(value[2]);

const weightNow = ([, weight, at]: Use): number => weight * 0.5 ** (Math.max(0, Date.now() - at) / HALF_LIFE_MS);

/** The history only orders a list, so what cannot be read or saved is dropped without a word. */
export function createHistory(getStorage: () => PaletteOptions['history']): History {
  let uses: Use[] = [];
  const storage = (): PaletteOptions['history'] => (getStorage() === undefined ? findLocalStorage() : getStorage());

  const load = (): void => {
    try {
      const text = storage()?.getItem(KEY);
      // Another window may have added to it.
      if (text && text.length <= MAX_TEXT) uses = JSON.parse(text).uses.filter(isUse).slice(0, MAX_ENTRIES);
    } catch {
      // What this window knows stays.
    }
  };

  return {
    read() {
      load();
      return new Map(uses.map((use) => [use[0], weightNow(use) / (weightNow(use) + 2)]));
    },
    note(id) {
      load();
      const earlier = uses.find((use) => use[0] === id);
      const use: Use = [id, (earlier ? weightNow(earlier) : 0) + 1, Date.now()];
      uses = [use, ...uses.filter((other) => other[0] !== id)].slice(0, MAX_ENTRIES);
      try {
        storage()?.setItem(KEY, JSON.stringify({ version: 1, uses }));
      } catch {
        // A full quota costs only the order of the list.
      }
    },
  };
}
