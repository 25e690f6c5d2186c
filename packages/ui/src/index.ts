import { define } from './base/define.ts';
import { KeywrightCheatsheet } from './cheatsheet/cheatsheet-element.ts';
import { KeywrightKbd } from './kbd/kbd-element.ts';
import { KeywrightPalette } from './palette/element/palette-element.ts';
import { KeywrightSettings } from './settings/settings-element.ts';

export { type CheatsheetModel, createCheatsheetModel } from './cheatsheet/model.ts';
export type { CheatsheetStrings } from './cheatsheet/strings.ts';
export type { PaletteRowDetails } from './palette/element/host.ts';
export type { PaletteStrings } from './palette/element/strings.ts';
export { createPaletteModel } from './palette/model.ts';
export type {
  PaletteItem,
  PaletteMatch,
  PaletteModel,
  PaletteOptions,
  PalettePage,
  PaletteParameter,
  PaletteRow,
  PaletteSearch,
  PaletteSource,
  PaletteState,
} from './palette/types.ts';
export type { SettingsState } from './settings/list-model.ts';
export type { SettingsFilter } from './settings/listing.ts';
export { createSettingsModel, type SettingsModel } from './settings/model.ts';
export type { SettingsBinding, SettingsRow } from './settings/rows.ts';
export type { SettingsStrings } from './settings/settings-element.ts';
export { KeywrightCheatsheet, KeywrightKbd, KeywrightPalette, KeywrightSettings };

define('keywright-settings', KeywrightSettings);
define('keywright-palette', KeywrightPalette);
define('keywright-kbd', KeywrightKbd);
define('keywright-cheatsheet', KeywrightCheatsheet);

declare global {
  interface HTMLElementTagNameMap {
    'keywright-cheatsheet': KeywrightCheatsheet;
    'keywright-kbd': KeywrightKbd;
    'keywright-palette': KeywrightPalette;
    'keywright-settings': KeywrightSettings;
  }
}
