import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Keymap } from '../../../../core/src/internal.ts';
import { keymapOf } from '../../../../renderer/src/internal.ts';
import { icon, WARNING } from '../../base/icon.ts';
import { layoutNameIn } from '../../base/layout-name.ts';
import type { Panel, PanelHost } from '../panel.ts';
import { describePreference, type PreferenceEffect } from './moves.ts';
import type { PreferenceStrings } from './strings.ts';

export { PREFERENCE_STRINGS } from './strings.ts';

const INFO = 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12Zm0-6.4V11m0-5.8v.1';

const WHY_UNREAD = {
  stalled: 'preferenceLayoutStalled',
  missing: 'preferenceLayoutMissing',
  empty: 'preferenceLayoutEmpty',
  none: 'preferenceLayoutNone',
} as const;

/** With more commands than this, the page is drawn first and the moves are counted afterwards. */
const COUNTED_AT_ONCE = 300;

function isLarge(keymap: Keymap): boolean {
  let count = 0;
  for (const _ of keymap.ids()) if (++count > COUNTED_AT_ONCE) return true;
  return false;
}

/** The `matchByTypedKey` switch. What it would change shows when the user asks, or flips it. */
export function createPreferencePanel(host: PanelHost<PreferenceStrings>): Panel {
  const { shortcuts } = host;
  let counted: { keymap: Keymap; version: number; effect: PreferenceEffect } | undefined;
  let isExplained = false;
  let dialogsClosed = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const count = (): void => {
    const keymap = keymapOf(shortcuts);
    counted = { keymap, version: keymap.version, effect: describePreference(shortcuts) };
  };

  const explanation = (): string => {
    const { text } = host;
    const keymap = keymapOf(shortcuts);
    if (counted?.keymap !== keymap || counted.version !== keymap.version) {
      if (!isLarge(keymap)) count();
      else {
        timer ??= setTimeout(() => {
          timer = undefined;
          count();
          host.element.requestUpdate();
        }, 150);
      }
    }
    // Until the new count is in, the last one stays, so that the page does not jump.
    if (!counted?.keymap.layout) return keymap.matchByTypedKey ? text.preferenceIsOn : text.preferenceIsOff;
    const name = layoutNameIn(keymap.locale, counted.keymap.layout.name);
    const isOn = counted.keymap.matchByTypedKey;
    const { example, moved, lost } = counted.effect;
    const tell = isOn ? text.preferenceExampleBack : text.preferenceExample;
    return [
      example ? tell(name, example.title, example.from, example.to) : isOn ? text.preferenceIsOn : text.preferenceIsOff,
      moved && text.preferenceMoved(moved),
      lost && text.preferenceLost(lost),
      !moved && !lost && text.preferenceNoChange(name),
    ]
      .filter(Boolean)
      .join(' ');
  };

  /** Where the layout comes from. Only one that could not be read is worth a warning. */
  const layoutLine = (name: string): unknown => {
    const { text } = host;
    const { layout, layoutStatus, layoutSource } = shortcuts.getState();
    const note = (words: string): unknown => html`<p class="muted" part="layout" ?hidden=${!isExplained}>${words}</p>`;
    if (layoutSource === 'presses') return note(text.preferenceLayoutGuessed);
    if (layoutSource === 'browser') return note(text.preferenceLayoutLearned);
    if (layout) return note(text.preferenceLayout(name));
    if (layoutStatus === 'loading') return note(text.preferenceLayoutLoading);
    if (layoutStatus === 'ok') return nothing;
    return html`<p class="preference-warning muted" part="layout">
      ${icon(WARNING)}<span>${text[WHY_UNREAD[layoutStatus]]} ${text.preferenceLayoutFallback}</span>
    </p>`;
  };

  const explain = (shown: boolean): void => {
    isExplained = shown;
    host.element.requestUpdate();
  };

  const toggle = (): void => {
    const matchByTypedKey = !shortcuts.getState().matchByTypedKey;
    const { preferenceTurnedOn, preferenceTurnedOff } = host.text;
    explain(true);
    void host.apply({ matchByTypedKey }, matchByTypedKey ? preferenceTurnedOn : preferenceTurnedOff);
  };

  return {
    render() {
      const { text } = host;
      const { layout, locale, matchByTypedKey } = shortcuts.getState();
      const name = layoutNameIn(locale, layout?.name ?? '');
      // Chromium reports a switch that a dialog covers, and Orca then misreads it or says nothing. A new one is read well.
      if (host.element.renderRoot.querySelector('dialog:not([open])')) dialogsClosed++;
      const control = html`<button id="preference-switch" class="preference-switch" part="switch" type="button" role="switch"
        aria-checked=${matchByTypedKey} aria-describedby="preference-effect" @click=${toggle}></button>`;
      return html`<div class="preference" part="preference">
        <div class="preference-line">
          <span>
            <label for="preference-switch">${text.preferenceLabel}</label>
            ${name ? html`<span class="preference-name muted">(<bdi>${name}</bdi>)</span>` : nothing}
          </span>
          <button class="quiet icon-only preference-details" aria-label=${text.preferenceDetails} title=${text.preferenceDetails}
            aria-expanded=${isExplained} @click=${() => explain(!isExplained)}>${icon(INFO)}</button>
          ${keyed(dialogsClosed, control)}
        </div>
        <p id="preference-effect" class="muted" ?hidden=${!isExplained}>${explanation()}</p>
        ${layoutLine(name)}
      </div>`;
    },
    dispose: () => clearTimeout(timer),
  };
}
