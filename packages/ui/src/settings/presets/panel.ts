import { html, nothing } from 'lit';
import { keymapOf } from '../../../../renderer/src/internal.ts';
import { ARROW, icon, WARNING } from '../../base/icon.ts';
import { keyCaps } from '../../base/key-caps.ts';
import { openModal } from '../../base/modal.ts';
import { reword } from '../../base/reword.ts';
import type { Panel, PanelHost } from '../panel.ts';
import type { SettingsBinding } from '../rows.ts';
import { listPresets, type PresetChange, type PresetPreview, previewPreset } from './preview.ts';
import type { PresetStrings } from './strings.ts';

const MOST_SHOWN = 200;

/** The dialog that chooses a preset. */
export interface PresetPanel extends Panel {
  open(): Promise<void>;
  /** Names the preset in use, if the app has presets. */
  current(): string | undefined;
  /** A button that names the preset, while one is chosen. */
  badge(): unknown;
}

export function createPresetPanel(host: PanelHost<PresetStrings>): PresetPanel {
  const { shortcuts, element } = host;
  const presets = listPresets(shortcuts);
  let draft: { name: string | null; close?: () => void } | undefined;

  const current = (): string | null => shortcuts.getState().preset ?? null;
  const titleOf = (name: string | null): string =>
    presets.find((one) => one.name === name)?.title ?? host.text.presetNone;
  const previewOf = (name: string | null): PresetPreview => {
    const known = keymapOf(shortcuts).memo(previewPreset, () => new Map<string | null, PresetPreview>());
    const preview = known.get(name) ?? previewPreset(shortcuts, name);
    known.set(name, preview);
    return preview;
  };

  const close = (): void => {
    const closing = draft;
    draft = undefined;
    closing?.close?.();
    element.requestUpdate();
  };
  const open = async (): Promise<void> => {
    const opened: typeof draft = { name: current() };
    draft = opened;
    element.requestUpdate();
    await element.updateComplete;
    const dialog = element.renderRoot.querySelector<HTMLDialogElement>('dialog.presets');
    if (draft !== opened || !dialog) return;
    opened.close = openModal(shortcuts, dialog, { layer: 'keywright.presets', onClose: close });
    dialog.querySelector<HTMLElement>('input:checked')?.focus();
  };
  const choose = (name: string | null): void => {
    if (draft) draft.name = name;
    element.requestUpdate();
  };
  const apply = (event: Event): void => {
    event.preventDefault();
    const name = draft?.name ?? null;
    close();
    if (name !== current()) void host.apply({ preset: name }, host.text.presetApplied(titleOf(name)));
  };

  const keys = (bindings: readonly SettingsBinding[]): unknown =>
    html`<span class="presets-keys">${
      bindings.length
        ? bindings.map(({ caps, spoken }) => keyCaps(caps, spoken))
        : html`<span class="muted">${host.text.presetNoKeys}</span>`
    }</span>`;
  const warning = (sentence: unknown): unknown =>
    html`<span class="presets-warning">${icon(WARNING)}<span>${sentence}</span></span>`;
  const change = ({ title, before, after }: PresetChange): unknown =>
    html`<span class="presets-title own-text">${title}</span> <span class="presets-keys">${keys(before)}
      <span class="presets-arrow" role="img" aria-label=${host.text.presetBecomes}>${icon(ARROW)}</span> ${keys(after)}</span>
      ${after.map(({ status, reason }) => (status === 'unreachable' ? warning(reword('sentence', reason)) : nothing))}`;
  const section = <T>(heading: string, items: readonly T[], view: (item: T) => unknown): unknown =>
    items.length
      ? html`<h3>${heading}</h3>
        <ul aria-label=${heading}>${items.slice(0, MOST_SHOWN).map((item) => html`<li>${view(item)}</li>`)}</ul>
        ${items.length > MOST_SHOWN ? html`<p class="muted">${host.text.presetMore(items.length - MOST_SHOWN)}</p>` : nothing}`
      : nothing;

  const dialog = (name: string | null): unknown => {
    const { text } = host;
    const preview = name === current() ? undefined : previewOf(name);
    const { changes = [], kept = [], conflicts = [] } = preview ?? {};
    const choices = [{ name: null, title: text.presetNone, description: undefined }, ...presets];
    return html`<dialog class="presets" part="dialog" aria-labelledby="presets-heading">
      <form @submit=${apply}>
        <h2 id="presets-heading">${text.presetHeading}</h2>
        <p class="muted">${text.presetHint}</p>
        <div class="presets-choices" role="radiogroup" aria-labelledby="presets-heading">
          ${choices.map(
            (one) => html`<label>
              <input type="radio" name="preset" aria-describedby="presets-heading" .checked=${one.name === name} @change=${() => choose(one.name)} />
              <span><bdi>${one.title}</bdi> ${one.description ? html`<small class="muted own-text">${one.description}</small>` : nothing}</span>
            </label>`,
          )}
        </div>
        <p role="status">${preview ? text.presetSummary(changes.length, kept.length, conflicts.length) : text.presetInUse}</p>
        <div class="presets-preview" part="preset-preview" role="group" aria-label=${text.presetPreview} tabindex="0"
          ?hidden=${!changes.length && !kept.length && !conflicts.length}>
          ${section(text.presetConflicts, conflicts, ({ title, reason }) => html`<span class="presets-title own-text">${title}</span> ${warning(reword('sentence', reason))}`)}
          ${section(text.presetChanges, changes, change)}
          ${section(text.presetKept, kept, ({ title, after }) => html`<span class="presets-title own-text">${title}</span> ${keys(after)}`)}
        </div>
        <div class="page-actions">
          <button type="button" part="button" @click=${close}>${text.presetCancel}</button>
          <button part="button" class="primary" ?disabled=${!preview}>${text.presetApply}</button>
        </div>
      </form>
    </dialog>`;
  };

  const named = (): string | undefined => (presets.length ? host.text.presetCurrent(titleOf(current())) : undefined);

  return {
    open,
    current: named,
    badge: () =>
      presets.some(({ name }) => name === current())
        ? html`<button class="quiet" part="preset" aria-haspopup="dialog" @click=${open}>${named()}</button>`
        : nothing,
    render: () => (draft ? dialog(draft.name) : nothing),
    dispose: close,
  };
}
