import { define } from './base/define.ts';
import { KeywrightCheatsheet } from './cheatsheet/cheatsheet-element.ts';
import { KeywrightKbd } from './kbd/kbd-element.ts';
import { KeywrightSettings } from './settings/settings-element.ts';

export { type CheatsheetModel, createCheatsheetModel } from './cheatsheet/model.ts';
export type { CheatsheetStrings } from './cheatsheet/strings.ts';
export type { SettingsState } from './settings/list-model.ts';
export type { SettingsFilter } from './settings/listing.ts';
export { createSettingsModel, type SettingsModel } from './settings/model.ts';
export type { SettingsBinding, SettingsRow } from './settings/rows.ts';
export type { SettingsStrings } from './settings/settings-element.ts';
export { KeywrightCheatsheet, KeywrightKbd, KeywrightSettings };

define('keywright-settings', KeywrightSettings);
define('keywright-kbd', KeywrightKbd);
define('keywright-cheatsheet', KeywrightCheatsheet);

declare global {
  interface HTMLElementTagNameMap {
    'keywright-cheatsheet': KeywrightCheatsheet;
    'keywright-kbd': KeywrightKbd;
    'keywright-settings': KeywrightSettings;
  }
}
