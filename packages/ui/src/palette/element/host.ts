import type { LitElement } from 'lit';
import type { KeyDescription, Shortcuts } from '../../../../renderer/src/internal.ts';
import type { PaletteKeymap } from '../keymap.ts';
import type { PaletteItem, PaletteModel, PaletteRow } from '../types.ts';
import type { PaletteStrings } from './strings.ts';

/** What `renderRow` is told about a row. */
export interface PaletteRowDetails {
  readonly active: boolean;
  /** The title in pieces, with the matched ones marked. */
  readonly pieces: ReturnType<PaletteModel['highlight']>;
  /** The user's keys, if the row is a command. */
  readonly keys: KeyDescription | undefined;
  /** Whether it leads to a page or a parameter. */
  readonly opens: boolean;
}

/** How an app changes the rows. A function returns a DOM node, text or a Lit template; `undefined` keeps the default. */
export interface RowOptions {
  renderRow: ((row: PaletteRow, details: PaletteRowDetails) => unknown) | undefined;
  renderIcon: ((item: PaletteItem) => unknown) | undefined;
  rowHeight: number | undefined;
}

/** What the parts of the palette's view get from the element. */
export interface ViewHost {
  readonly element: LitElement & RowOptions;
  readonly shortcuts: Shortcuts;
  readonly model: PaletteModel;
  readonly keymap: PaletteKeymap;
  /** The element's words, with the app's replacements. */
  text(): PaletteStrings;
  /** Whether an item leads to a page or a parameter. */
  opens(item: PaletteItem): boolean;
}
