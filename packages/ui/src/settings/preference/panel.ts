import { type CSSResult, css, html, nothing } from 'lit';
import type { Keymap } from '../../../../core/src/internal.ts';
import { keymapOf } from '../../../../renderer/src/internal.ts';
import { icon, WARNING } from '../../base/icon.ts';
import { layoutNameIn } from '../../base/layout-name.ts';
import type { Panel, PanelHost } from '../panel.ts';
import { describePreference, type PreferenceEffect } from './moves.ts';
import type { PreferenceStrings } from './strings.ts';

export { PREFERENCE_STRINGS } from './strings.ts';

const KEYBOARD =
  'M2.5 4h11a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1h-11a1 1 0 0 1-1-1V5a1 1 0 0 1 1-1Zm3 5.6h5M4.5 6.7h.1m2.2 0h.1m2.2 0h.1m2.2 0h.1';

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

/** The `matchByTypedKey` switch, explained with the user's layout. */
export function createPreferencePanel(host: PanelHost<PreferenceStrings>): Panel {
  const { shortcuts } = host;
  let counted: { keymap: Keymap; version: number; effect: PreferenceEffect } | undefined;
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

  const layoutLine = (): unknown => {
    const { text } = host;
    const { layout, layoutStatus, layoutSource, locale } = shortcuts.getState();
    if (layoutSource === 'presses') return html`${icon(WARNING)}<span>${text.preferenceLayoutGuessed}</span>`;
    if (layoutSource === 'browser') return html`${icon(KEYBOARD)}<span>${text.preferenceLayoutLearned}</span>`;
    if (layout) return html`${icon(KEYBOARD)}<span>${text.preferenceLayout(layoutNameIn(locale, layout.name))}</span>`;
    if (layoutStatus === 'loading') return html`${icon(KEYBOARD)}<span>${text.preferenceLayoutLoading}</span>`;
    if (layoutStatus === 'ok') return nothing;
    return html`${icon(WARNING)}<span>${text[WHY_UNREAD[layoutStatus]]} ${text.preferenceLayoutFallback}</span>`;
  };

  const toggle = (): void => {
    const matchByTypedKey = !shortcuts.getState().matchByTypedKey;
    const { preferenceTurnedOn, preferenceTurnedOff } = host.text;
    void host.apply({ matchByTypedKey }, matchByTypedKey ? preferenceTurnedOn : preferenceTurnedOff);
  };

  return {
    render: () => html`
      <div class="preference" part="preference">
        <label class="preference-label" for="preference-switch">${host.text.preferenceLabel}</label>
        <button
          id="preference-switch"
          class="preference-switch"
          part="switch"
          type="button"
          role="switch"
          aria-checked=${shortcuts.getState().matchByTypedKey}
          aria-describedby="preference-effect"
          @click=${toggle}
        ></button>
        <p id="preference-effect" class="muted">${explanation()}</p>
        <p class="preference-layout muted" part="layout">${layoutLine()}</p>
      </div>
    `,
    dispose: () => clearTimeout(timer),
  };
}

export const preferenceStyles: CSSResult = css`
  .preference {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 2px 24px;
    overflow-wrap: anywhere;
  }
  .preference p {
    grid-column: 1;
    margin: 0;
  }
  .preference-label {
    justify-self: start;
    font-weight: 600;
  }
  .preference .preference-layout {
    display: flex;
    gap: 6px;
    margin-top: 4px;
  }
  .preference-layout .icon {
    margin-top: 0.12em;
  }
  button.preference-switch, button.preference-switch:hover {
    grid-area: 1 / 2 / span 2;
    align-self: start;
    justify-content: start;
    width: 40px;
    height: 24px;
    min-height: 0;
    padding: 2px;
    border: 1px solid transparent;
    border-radius: 12px;
    background: color-mix(in srgb, var(--_text) 46%, var(--_background));
    transition: background-color 0.15s;
  }
  .preference-switch::before {
    width: 18px;
    height: 18px;
    border-radius: 50%;
    background: var(--_background);
    box-shadow: 0 1px 2px rgb(0 0 0 / 0.25);
    content: '';
    transition: margin 0.15s;
  }
  button.preference-switch[aria-checked='true'] {
    background: var(--_accent);
  }
  .preference-switch[aria-checked='true']::before {
    margin-inline-start: 16px;
  }
  @media (forced-colors: active) {
    .preference-switch::before {
      background: ButtonText;
      forced-color-adjust: none;
    }
    button.preference-switch[aria-checked='true'] {
      background: Highlight;
    }
    .preference-switch[aria-checked='true']::before {
      background: HighlightText;
    }
  }
`;
