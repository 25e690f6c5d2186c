import { html, nothing } from 'lit';
import { CLOSE, icon } from '../../base/icon.ts';
import { createDiagnosisPanel } from '../diagnosis/panel.ts';
import { createKeyboardPanel } from '../keyboard/panel.ts';
import { createOptionsPanel } from '../options/panel.ts';
import type { Panel } from '../panel.ts';
import { createPreferencePanel } from '../preference/panel.ts';
import { createPresetPanel } from '../presets/panel.ts';
import { createRecordingPanel } from '../recording/panel.ts';
import { createTransferPanel } from '../transfer/panel.ts';
import { createBanner } from './banner.ts';
import { createFilters } from './filters.ts';
import { createListView } from './list-view.ts';
import { createMenu, type MenuItem } from './menu.ts';
import type { Outcome } from './outcome.ts';
import { createResetAll } from './reset-all.ts';
import { createSearchField } from './search-field.ts';
import type { Host, KeywrightSettings } from './settings-element.ts';
import { watchUndoKey } from './undo-key.ts';

type Section = 'keyboard' | 'diagnosis';

/** Puts the page together: the search and the list, with all that is rare in the menu. */
export function createPageView(element: KeywrightSettings, host: Host, outcome: Outcome): Panel {
  const reserved = (): KeywrightSettings['reservedKeys'] => element.reservedKeys;
  const banner = createBanner(host);
  const preference = createPreferencePanel(host);
  const transfer = createTransferPanel(host, () => element.vscodeCommands, reserved);
  const presets = createPresetPanel(host);
  const options = createOptionsPanel(host, reserved);
  const recording = createRecordingPanel(host, reserved, options.open);
  const resetAll = createResetAll(host);
  const list = createListView(host, { record: recording.open, options: options.open });
  const search = createSearchField(host, list.openBest);
  const filters = createFilters(host);
  const menu = createMenu(host);
  const unwatch = watchUndoKey(host, outcome.undo);

  // These two listen to keys, so they exist only while they are shown.
  const sections = new Map<Section, Panel>();
  let showDiagnosis = false;
  const isShown = (name: Section): boolean => (name === 'keyboard' ? Boolean(element.showKeyboard) : showDiagnosis);
  const toggle = async (name: Section): Promise<void> => {
    if (name === 'keyboard') element.showKeyboard = !element.showKeyboard;
    else showDiagnosis = !showDiagnosis;
    element.requestUpdate();
    await element.updateComplete;
    const next = isShown(name) ? `[data-section=${name}] .section-body button` : '.menu-button';
    element.renderRoot.querySelector<HTMLElement>(next)?.focus();
  };
  const section = (name: Section): unknown => {
    if (!isShown(name)) {
      sections.get(name)?.dispose();
      sections.delete(name);
      return nothing;
    }
    const panel =
      sections.get(name) ??
      (name === 'keyboard' ? createKeyboardPanel(host, reserved, recording.open) : createDiagnosisPanel(host));
    sections.set(name, panel);
    const title = host.text[`${name}Section`];
    const close = host.text.closeSection(title);
    return html`<section class="section" part="section" data-section=${name} aria-label=${title}>
      <div class="section-head">
        <h2>${title}</h2>
        <button class="quiet icon-only" aria-label=${close} title=${close} @click=${() => toggle(name)}>${icon(CLOSE)}</button>
      </div>
      <div class="section-body">${panel.render()}</div>
    </section>`;
  };

  const menuItems = (): MenuItem[][] => {
    const { text } = host;
    const { canUndo, counts } = host.model.getState();
    const sectionItem = (name: Section): MenuItem => ({
      name,
      label: text[`${name}Section`],
      checked: isShown(name),
      run: () => toggle(name),
    });
    const detail = presets.current();
    return [
      detail ? [{ name: 'preset', label: text.presetChoose, detail, run: presets.open }] : [],
      [sectionItem('keyboard'), sectionItem('diagnosis')],
      [
        { name: 'import', label: text.transferImport, spoken: text.transferImportLabel, run: transfer.choose },
        { name: 'export', label: text.transferExport, spoken: text.transferExportLabel, run: transfer.download },
        ...(banner.openFile ? [{ name: 'file', label: text.openFile, run: banner.openFile }] : []),
      ],
      [
        { name: 'undo', label: text.undoLast, disabled: !canUndo, run: outcome.undo },
        { name: 'reset', label: text.resetAll, disabled: !counts.changed, run: resetAll.open },
      ],
    ];
  };

  return {
    // The outcome is drawn last, but comes before the list so that Tab reaches Undo soon.
    render: () => html`<div class="frame"><div class="page" part="page">
        <div class="page-toolbar" part="toolbar">${search.render()} ${menu.render(menuItems())}</div>
        ${banner.render()} ${preference.render()} ${section('diagnosis')} ${section('keyboard')}
        <div class="page-line">${filters.render()} ${presets.badge()}</div>
        ${outcome.render()} ${list.render()}
        <div class="visually-hidden page-status" role="status"></div>
      </div></div>
      ${recording.render()} ${options.render()} ${presets.render()} ${transfer.render()} ${resetAll.render()}`,
    dispose() {
      unwatch();
      for (const panel of [preference, presets, transfer, recording, options, resetAll, search, list]) panel.dispose();
      for (const panel of sections.values()) panel.dispose();
    },
  };
}
