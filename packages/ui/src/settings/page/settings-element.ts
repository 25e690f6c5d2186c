import { type CSSResultGroup, nothing, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { LocaleOption } from '../../../../core/src/internal.ts';
import type { Shortcuts } from '../../../../renderer/src/internal.ts';
import { controls } from '../../base/controls.ts';
import { keyCapStyles } from '../../base/key-caps.ts';
import { ShortcutsElement } from '../../base/shortcuts-element.ts';
import { theme } from '../../base/theme.ts';
import { withStrings, wordsFor } from '../../base/words.ts';
import { DIAGNOSIS_STRINGS, type DiagnosisStrings } from '../diagnosis/strings.ts';
import { diagnosisStyles } from '../diagnosis/styles.ts';
import { KEYBOARD_STRINGS, type KeyboardStrings } from '../keyboard/strings.ts';
import { keyboardStyles } from '../keyboard/styles.ts';
import { OPTIONS_STRINGS, type OptionsStrings } from '../options/strings.ts';
import { optionsStyles } from '../options/styles.ts';
import { PREFERENCE_STRINGS, type PreferenceStrings } from '../preference/strings.ts';
import { preferenceStyles } from '../preference/styles.ts';
import { PRESET_STRINGS, type PresetStrings } from '../presets/strings.ts';
import { presetStyles } from '../presets/styles.ts';
import type { ReservedKeys } from '../recording/reserved-keys.ts';
import { RECORDING_STRINGS, type RecordingStrings } from '../recording/strings.ts';
import { recordingStyles } from '../recording/styles.ts';
import { PAGE_STRINGS, type PageStrings } from '../strings.ts';
import { TRANSFER_STRINGS, type TransferStrings, type TransferText } from '../transfer/strings.ts';
import { transferStyles } from '../transfer/styles.ts';
import { createFocusKeeper } from './keep-focus.ts';
import { listStyles } from './list-styles.ts';
import { createSettingsModel } from './model.ts';
import { createOutcome, type Outcome } from './outcome.ts';
import type { PageHost } from './page.ts';
import { createPageView } from './page-view.ts';
import { pageStyles } from './styles.ts';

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

/** What the page gets from its element, with the words of every panel. */
export type Host = PageHost & { readonly text: Text };

/** A message that stayed would be spoken again whenever a dialog closes. */
const ANNOUNCED_MS = 3000;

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
  #page: (() => unknown) | undefined;
  #keepFocus: ReturnType<typeof createFocusKeeper> | undefined;

  /** @internal */
  protected override attach(shortcuts: Shortcuts): () => void {
    const host = this.#createHost(shortcuts, (...edit) => outcome.report(...edit));
    const outcome: Outcome = createOutcome(host);
    const page = createPageView(this, host, outcome);
    this.#page = page.render;
    const stops = [host.model, shortcuts].map((source) => source.subscribe(() => this.requestUpdate()));
    return () => {
      this.#page = undefined;
      for (const stop of [...stops, page.dispose, outcome.dispose]) stop();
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

  #createHost(shortcuts: Shortcuts, report: Host['report']): Host {
    const model = createSettingsModel(shortcuts);
    const text = (): Text => this.#text;
    // A new node each time, so that a screen reader repeats a message that is the same as the last.
    const announce = (message: string): void => {
      const node = this.ownerDocument.createTextNode(message);
      this.renderRoot.querySelector('.page-status')?.replaceChildren(node);
      setTimeout(() => node.remove(), ANNOUNCED_MS);
    };
    return {
      element: this,
      shortcuts,
      model,
      announce,
      report,
      apply: (edit, message, shown) => report(model.apply(edit), message, shown),
      filterByPress: model.filterByPress,
      get text() {
        return text();
      },
      get press() {
        return model.getState().pressed?.press ?? null;
      },
    };
  }
}
