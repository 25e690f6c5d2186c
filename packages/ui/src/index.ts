import { define } from './base/define.ts';
import { KeywrightCheatsheet } from './cheatsheet/cheatsheet-element.ts';
import { KeywrightHints } from './hints/hints-element.ts';
import { KeywrightKbd } from './kbd/kbd-element.ts';
import { KeywrightLayoutOffer } from './layout-offer/layout-offer-element.ts';
import { KeywrightPalette } from './palette/element/palette-element.ts';
import { KeywrightSequence } from './sequence/sequence-element.ts';
import { KeywrightSettings } from './settings/page/settings-element.ts';

export {
  type CheatsheetModel,
  type CheatsheetRow,
  type CheatsheetState,
  createCheatsheetModel,
} from './cheatsheet/model.ts';
export type { CheatsheetStrings } from './cheatsheet/strings.ts';
export type { HintsStrings } from './hints/strings.ts';
export type { LayoutOfferStrings } from './layout-offer/strings.ts';
export { navigateByArrows } from './navigation/navigate-by-arrows.ts';
export type { PaletteRowDetails } from './palette/element/host.ts';
export type { PaletteStrings } from './palette/element/strings.ts';
export { createPaletteModel } from './palette/model.ts';
export type {
  PaletteAction,
  PaletteItem,
  PaletteKeys,
  PaletteMatch,
  PaletteModel,
  PaletteOptions,
  PalettePage,
  PaletteParameter,
  PaletteRequest,
  PaletteRow,
  PaletteSearch,
  PaletteSource,
  PaletteState,
} from './palette/types.ts';
export type { SequenceStrings } from './sequence/strings.ts';
export type { SettingsFilter } from './settings/listing.ts';
export type { SettingsState } from './settings/page/list-model.ts';
export { createSettingsModel, type SettingsModel } from './settings/page/model.ts';
export type { SettingsStrings } from './settings/page/settings-element.ts';
export type { SettingsBinding, SettingsRow } from './settings/rows.ts';
export {
  KeywrightCheatsheet,
  KeywrightHints,
  KeywrightKbd,
  KeywrightLayoutOffer,
  KeywrightPalette,
  KeywrightSequence,
  KeywrightSettings,
};

define('keywright-settings', KeywrightSettings);
define('keywright-palette', KeywrightPalette);
define('keywright-kbd', KeywrightKbd);
define('keywright-cheatsheet', KeywrightCheatsheet);
define('keywright-hints', KeywrightHints);
define('keywright-sequence', KeywrightSequence);
define('keywright-layout-offer', KeywrightLayoutOffer);

declare global {
  interface HTMLElementTagNameMap {
    'keywright-cheatsheet': KeywrightCheatsheet;
    'keywright-hints': KeywrightHints;
    'keywright-sequence': KeywrightSequence;
    'keywright-kbd': KeywrightKbd;
    'keywright-layout-offer': KeywrightLayoutOffer;
    'keywright-palette': KeywrightPalette;
    'keywright-settings': KeywrightSettings;
  }
}
