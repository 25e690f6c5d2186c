import { html, nothing } from 'lit';
import { extensionOf } from '../../../renderer/src/internal.ts';
import { CLOSE, icon, WARNING } from '../base/icon.ts';
import { keyCaps } from '../base/key-caps.ts';
import { reword } from '../base/reword.ts';
import type { PageHost } from './page.ts';
import type { SettingsBinding, SettingsRow } from './rows.ts';

/** Opens the recorder for one more binding, or for one in place of `replacing`. */
export type OpenRecorder = (id: string, replacing?: string) => void;

const PENCIL = 'm3 13 .6-2.9 7.2-7.2a1.6 1.6 0 0 1 2.3 2.3l-7.2 7.2L3 13Z';
const PLUS = 'M8 3.5v9M3.5 8h9';
const RESET = 'M2.5 2.8v3.4h3.4M2.8 6.2A5.4 5.4 0 1 1 2.9 10';

function bindingView(host: PageHost, row: SettingsRow, binding: SettingsBinding, record: OpenRecorder): unknown {
  const { text, model } = host;
  const { id, title } = row;
  const { keys, caps, spoken, status } = binding;
  const which = row.bindings.length > 1 ? spoken : undefined;
  const change = text.changeShortcut(title, which);
  const remove = text.removeShortcut(title, which);
  return html`<div class="row-binding" part="binding" data-status=${status}>
    <span class="row-caps">
      ${keyCaps(caps, spoken)}
      <button class="row-change" aria-label=${change} title=${change} @click=${() => record(id, keys)}>${icon(PENCIL)}</button>
    </span>
    <button class="quiet icon-only row-action" aria-label=${remove} title=${remove}
      @click=${() => host.report(model.remove(id, keys), text.shortcutRemoved(title, spoken))}>${icon(CLOSE)}</button>
  </div>`;
}

function reasonView(host: PageHost, { id, title }: SettingsRow, binding: SettingsBinding, offers: boolean): unknown {
  const { text, model } = host;
  const { keys, status, reason, globalReason } = binding;
  if (!reason && !globalReason) return nothing;
  const free = status === 'ok' || !offers ? undefined : model.suggestFreeKeys(id, keys);
  return html`<p class="row-reason" part="reason">
    ${icon(WARNING)}<span>${reword('sentence', reason)} ${reword('sentence', globalReason)}</span>
    ${
      free
        ? html`<button aria-label=${text.freeKeysFor(free.label, title)}
            @click=${() => host.report(model.change(id, keys, free.keys), text.shortcutMoved(title, free.label))}
          >${text.freeKeys(free.label)}</button>`
        : nothing
    }
  </p>`;
}

/** One command, with its bindings and what can be done to them. `offers` looks for free keys for dead bindings. */
export function rowView(host: PageHost, id: string, record: OpenRecorder, { offers }: { offers: boolean }): unknown {
  const { text, model } = host;
  const row = model.row(id);
  const { title, description, when, layer, changed, bindings } = row;
  const hasMoved = Boolean(extensionOf(host.shortcuts).keymap().bindingsOf(id)[0]?.movedFrom);
  const add = text.addShortcut(title);
  const reset = text.resetShortcut(title);
  return html`<li class="row" part="row" data-command=${id}>
    <div class="row-text">
      <span class="row-title" part="title">${title}</span>
      ${changed ? html`<span class="row-tag row-changed" part="tag">${text.changedTag}</span>` : nothing}
      ${row.global ? html`<span class="row-tag" part="tag" title=${text.globalHint}>${text.globalTag}</span>` : nothing}
      ${when ? html`<span class="row-when" part="condition">${text.condition} <code>${when}</code></span>` : nothing}
      ${layer ? html`<span class="row-when" part="condition">${text.inLayer(layer)}</span>` : nothing}
      ${description ? html`<span class="row-description" part="description">${description}</span>` : nothing}
    </div>
    <div class="row-bindings">${bindings.map((binding) => bindingView(host, row, binding, record))}</div>
    <button class="quiet row-add ${bindings.length ? 'icon-only row-action' : 'row-first'}" aria-label=${add} title=${add}
      @click=${() => record(id)}>${bindings.length ? icon(PLUS) : text.addFirst}</button>
    ${
      changed
        ? html`<button class="quiet icon-only row-reset" aria-label=${reset} title=${reset}
            @click=${() => host.report(model.reset(id), text.shortcutReset(title))}>${icon(RESET)}</button>`
        : nothing
    }
    ${bindings.map((binding) => reasonView(host, row, binding, offers && !hasMoved))}
  </li>`;
}
