import { KeywrightSettings } from './settings-element.ts';

export { KeywrightSettings };

if (!customElements.get('keywright-settings')) customElements.define('keywright-settings', KeywrightSettings);

declare global {
  interface HTMLElementTagNameMap {
    'keywright-settings': KeywrightSettings;
  }
}
