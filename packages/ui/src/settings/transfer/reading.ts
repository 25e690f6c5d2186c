import type { Override, UserBinding } from '../../../../core/src/internal.ts';

/** Something to tell the user about one entry of a file. */
export interface Remark {
  /** Counted from 1. */
  readonly line: number;
  /** The entry in short. */
  readonly entry: string;
  /** The same sentence for all entries with the same fate. */
  readonly reason: string;
  /** What is particular to this one. */
  readonly detail?: string;
}

/** What a file asks for. Each of its entries is either counted in `imported` or listed in `skipped`. */
export interface Reading {
  readonly total: number;
  readonly imported: number;
  /** How many of the imported entries have a condition that this app never fulfils. */
  readonly neverActive?: number;
  readonly skipped: readonly Remark[];
  /** Entries that are imported, but not quite as written. */
  readonly notes: readonly Remark[];
  /** The overrides that commands are to have. */
  readonly wanted: readonly Override[];
  readonly matchByTypedKey?: boolean;
}

/** The rest of what a file asks for. */
export interface Request extends Pick<Reading, 'wanted' | 'matchByTypedKey'> {
  /** The commands that go back to their defaults. */
  readonly unnamed: readonly string[];
  /** The user's whole list, as it is to be. */
  readonly bindings: readonly UserBinding[];
  /** The same for `removed`. Absent to leave it as it is. */
  readonly removed?: readonly UserBinding[];
  /** `null` for none. Absent to leave it as it is. */
  readonly preset?: string | null;
}

/** A text cut to what fits in a list. */
export const shorten = (text: string): string => (text.length > 160 ? `${text.slice(0, 159)}…` : text);
