import { type CSSResultGroup, html, nothing, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { LocaleOption } from '../../../../core/src/internal.ts';
import type { Shortcuts } from '../../../../renderer/src/internal.ts';
import { controls } from '../../base/controls.ts';
import { CHEVRON, icon } from '../../base/icon.ts';
import { keyCapStyles } from '../../base/key-caps.ts';
import { ShortcutsElement } from '../../base/shortcuts-element.ts';
import { theme } from '../../base/theme.ts';
import { withStrings, wordsFor } from '../../base/words.ts';
import { createDiagnosisPanel } from '../diagnosis/panel.ts';
import { DIAGNOSIS_STRINGS, type DiagnosisStrings } from '../diagnosis/strings.ts';
import { diagnosisStyles } from '../diagnosis/styles.ts';
import { createKeyboardPanel } from '../keyboard/panel.ts';
import { KEYBOARD_STRINGS, type KeyboardStrings } from '../keyboard/strings.ts';
import { keyboardStyles } from '../keyboard/styles.ts';
import { createOptionsPanel } from '../options/panel.ts';
import { OPTIONS_STRINGS, type OptionsStrings } from '../options/strings.ts';
import { optionsStyles } from '../options/styles.ts';
import type { Panel } from '../panel.ts';
import { createPreferencePanel, preferenceStyles } from '../preference/panel.ts';
import { PREFERENCE_STRINGS, type PreferenceStrings } from '../preference/strings.ts';
import { createPresetPanel } from '../presets/panel.ts';
import { PRESET_STRINGS, type PresetStrings } from '../presets/strings.ts';
import { presetStyles } from '../presets/styles.ts';
import { createRecordingPanel } from '../recording/panel.ts';
import type { ReservedKeys } from '../recording/reserved-keys.ts';
import { RECORDING_STRINGS, type RecordingStrings } from '../recording/strings.ts';
import { recordingStyles } from '../recording/styles.ts';
import { PAGE_STRINGS, type PageStrings } from '../strings.ts';
import { createTransferPanel } from '../transfer/panel.ts';
import { TRANSFER_STRINGS, type TransferStrings, type TransferText } from '../transfer/strings.ts';
import { transferStyles } from '../transfer/styles.ts';
import { createBanner } from './banner.ts';
import { createFocusKeeper } from './keep-focus.ts';
import { listStyles } from './list-styles.ts';
import { createListView } from './list-view.ts';
import { createSettingsModel } from './model.ts';
import type { PageHost } from './page.ts';
import { pageStyles } from './styles.ts';
import { createToolbar } from './toolbar.ts';

/** Every word of the Settings page. Later additions are optional, so that an app's complete set stays valid. */
export type SettingsStrings = PageStrings &
  RecordingStrings &
  OptionsStrings &
  PresetStrings &
  PreferenceStrings &
  KeyboardStrings &
  DiagnosisStrings &
  TransferStrings;

type Text = Required<Omit<SettingsStrings, keyof TransferStrings>> & TransferText;

const textIn = (locale: LocaleOption | undefined): Text => ({
  ...wordsFor(locale, 'settings', PAGE_STRINGS),
  ...wordsFor(locale, 'recorder', RECORDING_STRINGS),
  ...wordsFor(locale, 'bindingOptions', OPTIONS_STRINGS),
  ...wordsFor(locale, 'presets', PRESET_STRINGS),
  ...wordsFor(locale, 'preference', PREFERENCE_STRINGS),
  ...wordsFor(locale, 'keyboard', KEYBOARD_STRINGS),
  ...wordsFor(locale, 'diagnosis', DIAGNOSIS_STRINGS),
  ...wordsFor(locale, 'transfer', TRANSFER_STRINGS),
});

type Host = PageHost & { readonly text: Text };

/** A message that stayed would be spoken again whenever a dialog closes. */
const ANNOUNCED_MS = 3000;

const SECTIONS = { keyboard: createKeyboardPanel, diagnosis: createDiagnosisPanel };
type Section = keyof typeof SECTIONS;

/** Settings › Keyboard: lists the commands, and lets the user rebind them. */
export class KeywrightSettings extends ShortcutsElement<SettingsStrings> {
  static override properties: PropertyDeclarations = {
    vscodeCommands: { attribute: false },
    reservedKeys: { attribute: false },
    showKeyboard: { type: Boolean, attribute: 'show-keyboard' },
  };
  static override styles: CSSResultGroup = [
    [theme, controls, keyCapStyles, pageStyles, listStyles],
    [recordingStyles, optionsStyles, presetStyles, preferenceStyles, keyboardStyles, diagnosisStyles, transferStyles],
  ];

  /** The app's command id for each VS Code command, for importing a VS Code `keybindings.json`. */
  declare vscodeCommands: Record<string, string> | undefined;
  /** Chords that the app keeps for itself, each with the reason that the recorder and an import give. */
  declare reservedKeys: ReservedKeys | undefined;
  /** Whether the picture of the keyboard is open. The user can open and close it too. */
  declare showKeyboard: boolean | undefined;

  #worded: { locale: unknown; strings: unknown; text: Text } | undefined;
  #showDiagnosis = false;
  #page: (() => unknown) | undefined;
  #keepFocus: ReturnType<typeof createFocusKeeper> | undefined;

  /** @internal */
  protected override attach(shortcuts: Shortcuts): () => void {
    const host = this.#createHost(shortcuts);
    const banner = createBanner(host);
    const preference = createPreferencePanel(host);
    const transfer = createTransferPanel(
      host,
      () => this.vscodeCommands,
      () => this.reservedKeys,
    );
    const presets = createPresetPanel(host);
    const options = createOptionsPanel(host, () => this.reservedKeys);
    const recording = createRecordingPanel(host, () => this.reservedKeys, options.open);
    const toolbar = createToolbar(host);
    const list = createListView(host, { record: recording.open, options: options.open });

    // These two listen to keys, so they exist only while they are shown.
    const open = new Map<Section, Panel>();
    const section = (name: Section): unknown => {
      const panel = open.get(name) ?? (this.#isShown(name) ? SECTIONS[name](host) : undefined);
      if (panel && this.#isShown(name)) {
        open.set(name, panel);
        return html`<section part="section" aria-label=${this.#text[`${name}Section`]}>${panel.render()}</section>`;
      }
      open.delete(name);
      panel?.dispose();
      return nothing;
    };

    this.#page = () => html`<div class="frame"><div class="page" part="page">
        ${banner.render()} ${preference.render()} ${presets.render()}
        <div class="page-line">
          <div class="page-buttons">${this.#disclosure('keyboard')} ${this.#disclosure('diagnosis')}</div>
          <div class="page-buttons page-transfer">${transfer.render()}</div>
        </div>
        ${section('diagnosis')} ${section('keyboard')} ${toolbar.render()} ${list.render()}
        <div class="visually-hidden page-status" role="status"></div>
      </div></div>
      ${recording.render()} ${options.render()}`;

    const stops = [host.model, shortcuts].map((source) => source.subscribe(() => this.requestUpdate()));
    return () => {
      this.#page = undefined;
      for (const stop of stops) stop();
      for (const panel of [preference, presets, transfer, recording, options, toolbar, list, ...open.values()])
        panel.dispose();
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('strings')) this.#worded = undefined;
    super.willUpdate(changed);
  }

  protected override update(changed: PropertyValues): void {
    this.#keepFocus ??= createFocusKeeper(this.renderRoot as ShadowRoot);
    this.#keepFocus(() => super.update(changed));
  }

  protected override render(): unknown {
    return this.#page?.() ?? nothing;
  }

  /** The same object until a word may have changed, which is what keeps rows from being drawn again. */
  get #text(): Text {
    const { locale, strings } = this;
    if (!this.#worded || this.#worded.locale !== locale || this.#worded.strings !== strings) {
      this.#worded = { locale, strings, text: withStrings(textIn(locale), strings) };
    }
    return this.#worded.text;
  }

  /** @internal */
  protected override localeChanged(): void {
    super.localeChanged();
    this.renderRoot?.querySelector('.page-status')?.replaceChildren();
  }

  #createHost(shortcuts: Shortcuts): Host {
    const model = createSettingsModel(shortcuts);
    const text = (): Text => this.#text;
    // A new node each time, so that a screen reader repeats a message that is the same as the last.
    const announce = (message: string): void => {
      const node = this.ownerDocument.createTextNode(message);
      this.renderRoot.querySelector('.page-status')?.replaceChildren(node);
      setTimeout(() => node.remove(), ANNOUNCED_MS);
    };
    const report: Host['report'] = async (saving, message) => {
      const { locale } = shortcuts.getState();
      // The cause of a refusal is in the banner.
      const saved = await saving.catch(() => false);
      // The message was worded before the save.
      if (saved && locale === shortcuts.getState().locale) announce(message);
      return saved;
    };
    return {
      element: this,
      shortcuts,
      model,
      announce,
      report,
      apply: (edit, message) => report(model.apply(edit), message),
      filterByPress: model.filterByPress,
      get text() {
        return text();
      },
      get press() {
        return model.getState().pressed?.press ?? null;
      },
    };
  }

  #isShown(name: Section): boolean {
    return name === 'keyboard' ? Boolean(this.showKeyboard) : this.#showDiagnosis;
  }

  #disclosure(name: Section): unknown {
    const toggle = (): void => {
      if (name === 'keyboard') this.showKeyboard = !this.showKeyboard;
      else this.#showDiagnosis = !this.#showDiagnosis;
      this.requestUpdate();
    };
    return html`<button class="quiet page-disclosure" aria-expanded=${this.#isShown(name)} @click=${toggle}>
      ${icon(CHEVRON)}${this.#text[`${name}Section`]}
    </button>`;
  }
}
