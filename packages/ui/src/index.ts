import { define } from './base/define.ts';
import { KeywrightCheatsheet } from './cheatsheet/cheatsheet-element.ts';
import { KeywrightKbd } from './kbd/kbd-element.ts';
import { KeywrightSettings } from './settings-element.ts';

export { type CheatsheetModel, createCheatsheetModel } from './cheatsheet/model.ts';
export type { CheatsheetStrings } from './cheatsheet/strings.ts';
export { KeywrightCheatsheet, KeywrightKbd, KeywrightSettings };

if (!customElements.get('keywright-settings')) customElements.define('keywright-settings', KeywrightSettings);
define('keywright-kbd', KeywrightKbd);
define('keywright-cheatsheet', KeywrightCheatsheet);

declare global {
  interface HTMLElementTagNameMap {
    'keywright-cheatsheet': KeywrightCheatsheet;
    'keywright-kbd': KeywrightKbd;
    'keywright-settings': KeywrightSettings;
  }
}
