import { html, nothing } from 'lit';
import { judgeBinding, spokenForm, tryKeys } from '../../../core/src/internal.ts';
import { extensionOf } from '../../../renderer/src/internal.ts';
import { CLOSE, icon, WARNING } from '../base/icon.ts';
import { keyCaps, withSpoken } from '../base/key-caps.ts';
import { reword } from '../base/reword.ts';
import type { PageHost } from './page.ts';
import type { SettingsBinding, SettingsRow } from './rows.ts';
import { reworded, spokenReason } from './spoken.ts';

/** Opens the recorder for one more binding, or for one in place of `replacing`. */
export type OpenRecorder = (id: string, replacing?: string) => void;

const PENCIL = 'm3 13 .6-2.9 7.2-7.2a1.6 1.6 0 0 1 2.3 2.3l-7.2 7.2L3 13Z';
const PLUS = 'M8 3.5v9M3.5 8h9';
const RESET = 'M2.5 2.8v3.4h3.4M2.8 6.2A5.4 5.4 0 1 1 2.9 10';

/** What is wrong with a binding, with keys in words. */
function spokenTrouble(
  { shortcuts, text }: PageHost,
  id: string,
  { keys, reason, globalReason }: SettingsBinding,
): string {
  const keymap = extensionOf(shortcuts).keymap();
  const binding = reason && keymap.bindingsOf(id).find((one) => one.keys === keys);
  const sentences = [binding && spokenReason(judgeBinding(keymap, binding), keymap.platform), globalReason];
  return sentences.flatMap((sentence) => (sentence ? reworded(text, 'sentence', sentence) : [])).join(' ');
}

function bindingView(host: PageHost, row: SettingsRow, binding: SettingsBinding, record: OpenRecorder): unknown {
  const { text, model } = host;
  const { id, title } = row;
  const { keys, caps, status } = binding;
  const spoken = reworded(text, 'spokenKeys', binding.spoken);
  const which = row.bindings.length > 1 ? spoken : undefined;
  const notes = (binding.notes ?? []).map((note) => reworded(text, 'sentence', note));
  // Tab stops only at the buttons, so they say what the row shows.
  const about = [which ? '' : `${spoken}.`, spokenTrouble(host, id, binding), ...notes].filter(Boolean).join(' ');
  const change = text.changeShortcut(title, which);
  const remove = text.removeShortcut(title, which);
  return html`<div class="row-binding" part="binding" data-status=${status}>
    <span class="row-caps">
      ${keyCaps(caps, binding.spoken)}
      <button class="row-change" aria-label=${change} aria-description=${about || nothing} title=${change}
        @click=${() => record(id, keys)}>${icon(PENCIL)}</button>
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
  const keymap = extensionOf(host.shortcuts).keymap();
  const freeNames = free ? tryKeys(keymap, free.keys, keymap.command(id)).names : [];
  const freeSpoken = free ? reworded(text, 'spokenKeys', spokenForm(freeNames, keymap.platform)) : '';
  const shown = html`${reword('sentence', reason)} ${reword('sentence', globalReason)}`;
  return html`<p class="row-reason" part="reason">
    ${icon(WARNING)}${withSpoken(shown, spokenTrouble(host, id, binding))}
    ${
      free
        ? html`<button aria-label=${text.freeKeysFor(free.label, title)} aria-description=${freeSpoken}
            @click=${() => host.report(model.change(id, keys, free.keys), text.shortcutMoved(title, freeSpoken))}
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
  const notes = [...new Set(bindings.flatMap((binding) => binding.notes ?? []))];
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
      aria-description=${bindings.length ? nothing : text.noShortcut} @click=${() => record(id)}>${bindings.length ? icon(PLUS) : text.addFirst}</button>
    ${
      changed
        ? html`<button class="quiet icon-only row-reset" aria-label=${reset} title=${reset}
            @click=${() => host.report(model.reset(id), text.shortcutReset(title))}>${icon(RESET)}</button>`
        : nothing
    }
    ${bindings.map((binding) => reasonView(host, row, binding, offers && !hasMoved))}
    ${notes.map((note) => html`<p class="row-note" part="note">${reword('sentence', note)}</p>`)}
  </li>`;
}
