import { type CSSResultGroup, noChange, nothing, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { Shortcuts } from '../../../../renderer/src/internal.ts';
import { controls } from '../../base/controls.ts';
import { keyCapStyles } from '../../base/key-caps.ts';
import { OverlayElement } from '../../base/overlay-element.ts';
import { theme } from '../../base/theme.ts';
import { withStrings, wordsFor } from '../../base/words.ts';
import type { ReservedKeys } from '../../settings/recording/reserved-keys.ts';
import { RECORDING_STRINGS } from '../../settings/recording/strings.ts';
import { recordingStyles } from '../../settings/recording/styles.ts';
import { checkPaletteKeys, createPaletteKeymap } from '../keymap.ts';
import { levelFor } from '../levels.ts';
import { createModelOn } from '../model.ts';
import type { PaletteModel, PaletteOptions, PaletteState } from '../types.ts';
import { createDialogView, type DialogView } from './dialog-view.ts';
import type { RowOptions, ViewHost } from './host.ts';
import { createRebinding } from './rebinding.ts';
import { PALETTE_STRINGS, type PaletteStrings } from './strings.ts';
import { paletteStyles } from './styles.ts';

/**
 * `<keywright-palette>`: searches and runs the commands that are available where focus is. It fires `open-change` and
 * `query-change`, with the new value as `detail`, unless the change came from setting that property.
 */
export class KeywrightPalette extends OverlayElement<PaletteStrings> {
  static override properties: PropertyDeclarations = {
    options: { attribute: false },
    renderRow: { attribute: false },
    renderIcon: { attribute: false },
    reservedKeys: { attribute: false },
    rowHeight: { type: Number, attribute: 'row-height' },
  };
  static override styles: CSSResultGroup = [theme, controls, keyCapStyles, recordingStyles, paletteStyles];

  /** Draws the inside of a row. */
  declare renderRow: RowOptions['renderRow'];
  /** Draws an item's icon. Without it, only an `icon` that is an emoji or a symbol shows. */
  declare renderIcon: RowOptions['renderIcon'];
  /** The height of every row, in pixels. Default: 38. */
  declare rowHeight: number | undefined;
  /** Chords that the app keeps for itself, each with the reason that the recorder gives. */
  declare reservedKeys: ReservedKeys | undefined;

  #options: PaletteOptions | undefined;
  #model: PaletteModel | undefined;

  /** Sources, modes, pages, parameters, keys and the command that opens it. Options with bad keys are refused. */
  get options(): PaletteOptions | undefined {
    return this.#options;
  }

  set options(options: PaletteOptions | undefined) {
    if (options !== this.#options) checkPaletteKeys(options?.keys);
    this.#options = options;
  }

  /** The headless model behind it, once it is in the page and has `shortcuts`. */
  get model(): PaletteModel | undefined {
    this.syncRegistry();
    return this.#model;
  }

  #view: DialogView | undefined;
  #text: PaletteStrings | undefined;
  /** What the app has set, until the next update. A query waits for as long as the palette is closed. */
  #wanted: { open?: boolean; query?: string } = {};
  /** The values that the app knows of. */
  readonly #told = { open: false, query: '' };
  /** Whether the closed dialog is still fading out. */
  #leaving = false;

  /** Whether it is showing. Setting `undefined` changes nothing. */
  get open(): boolean {
    return this.#wanted.open ?? this.#model?.getState().open ?? false;
  }

  set open(open: boolean | undefined) {
    if (open === undefined || open === this.open) return;
    this.#wanted.open = this.#told.open = open;
    queueMicrotask(() => this.#applyWanted());
  }

  /** The text in the input. Set while closed, it is what the app's next opening starts with. */
  get query(): string {
    return this.#wanted.query ?? this.#model?.getState().query ?? '';
  }

  set query(query: string | undefined) {
    if (query === undefined || query === this.query) return;
    this.#wanted.query = this.#told.query = query;
    queueMicrotask(() => this.#applyWanted());
  }

  /** Opens it for the place that has focus. */
  show(query: string | undefined = this.#wanted.query): void {
    this.syncRegistry();
    if (!this.#model) {
      throw new Error('<keywright-palette> cannot open yet. Put it in the page and set its "shortcuts" property.');
    }
    this.#wanted = {};
    this.#model.configure(this.#readOptions());
    this.#model.show(query);
  }

  /** Closes it, and gives focus back. */
  hide(): void {
    this.#wanted.open = undefined;
    this.#model?.hide();
  }

  /** @internal */
  protected override attach(shortcuts: Shortcuts): () => void {
    const keymap = createPaletteKeymap(shortcuts);
    const model = createModelOn(shortcuts, keymap, this.#readOptions());
    const getOptions = (): PaletteOptions => this.options ?? {};
    const host: ViewHost = {
      element: this,
      shortcuts,
      model,
      keymap,
      text: () => {
        this.#text ??= this.#readText();
        return this.#text;
      },
      opens: (item) => levelFor(item, '', getOptions, String) !== undefined,
    };
    const rebinding = createRebinding(host, () => this.reservedKeys);
    let last = model.getState();
    this.#model = model;

    const unsubscribe = model.subscribe((state) => {
      const before = last;
      last = state;
      this.requestUpdate();
      if (state.open && !before.open) this.#enter(createDialogView(host, rebinding));
      else if (before.open && !state.open) {
        rebinding.reset();
        this.#leave();
      }
      if (state !== before) this.#tell(model.getState());
    });
    const stopFollowingKeys = shortcuts.subscribe(() => this.#view && this.requestUpdate());
    queueMicrotask(() => this.#applyWanted());

    return () => {
      model.dispose();
      unsubscribe();
      stopFollowingKeys();
      this.#model = undefined;
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#text = undefined;
    if (changed.has('options') || changed.has('strings')) this.#model?.configure(this.#readOptions());
  }

  protected override render(): unknown {
    return this.#view?.render() ?? (this.#leaving ? noChange : nothing);
  }

  protected override updated(): void {
    this.#view?.rendered();
  }

  #readOptions(): PaletteOptions {
    return { ...this.options, strings: withStrings<Partial<PaletteStrings>>({}, this.options?.strings, this.strings) };
  }

  #readText(): PaletteStrings {
    const { locale } = this;
    const words = {
      ...wordsFor(locale, 'palette', PALETTE_STRINGS),
      ...wordsFor(locale, 'recorder', RECORDING_STRINGS),
    };
    return withStrings<PaletteStrings>(words, this.options?.strings, this.strings);
  }

  #applyWanted(): void {
    const model = this.#model;
    const { open, query } = this.#wanted;
    if (!model) return;
    this.#wanted.open = undefined;
    if (open === false) model.hide();
    else if (open && !model.getState().open) this.show(query);
    else if (query !== undefined && model.getState().open) {
      this.#wanted = {};
      model.setQuery(query);
    }
  }

  #tell(state: PaletteState): void {
    for (const name of ['open', 'query'] as const) {
      const detail = state[name];
      if (this.#wanted[name] !== undefined || detail === this.#told[name]) continue;
      Object.assign(this.#told, { [name]: detail });
      this.dispatchEvent(new CustomEvent(`${name}-change`, { detail }));
    }
  }

  #dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog.palette');
  }

  /** All at once, so that the very next key lands in the input. */
  #enter(view: DialogView): void {
    this.#wanted = {};
    this.#view = view;
    this.#leaving = false;
    this.enterFocusedWindow(() => (this.#view ? this.hide() : this.#finishLeaving()));
    this.performUpdate();
    const dialog = this.#dialog();
    if (!dialog) return;
    dialog.inert = false;
    dialog.removeAttribute('aria-hidden');
    dialog.showModal();
  }

  /** The dialog closes now, which frees focus for the command. What fades out is only its picture. */
  #leave(): void {
    const dialog = this.#dialog();
    this.#view = undefined;
    if (!dialog) return;
    dialog.close();
    dialog.inert = true;
    dialog.setAttribute('aria-hidden', 'true');
    // Chromium tells a screen reader only of a dialog that is removed. Orca would otherwise stay in it, and say nothing.
    const list = dialog.querySelector('.list');
    const top = list?.scrollTop;
    dialog.parentNode?.insertBefore(dialog, dialog.nextSibling);
    if (top) list?.scrollTo({ top });
    this.#leaving = true;
    const fading = (dialog.getAnimations?.() ?? []).map(({ finished }) => finished);
    void Promise.allSettled(fading).then(() => this.#finishLeaving());
  }

  #finishLeaving(): void {
    this.#leaving = false;
    if (!this.#view) this.leaveWindow();
    this.requestUpdate();
  }
}
