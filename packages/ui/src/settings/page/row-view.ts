import { html, nothing } from 'lit';
import { spokenForm, tryKeys } from '../../../../core/src/internal.ts';
import { keymapOf } from '../../../../renderer/src/internal.ts';
import { withCode } from '../../base/code.ts';
import { CLOSE, icon, WARNING } from '../../base/icon.ts';
import { keyCaps, withSpoken } from '../../base/key-caps.ts';
import { reword } from '../../base/reword.ts';
import { type BindingRef, findBinding } from '../binding-ref.ts';
import { argsText } from '../binding-words.ts';
import { suggestFreeKeys } from '../recording/free-key.ts';
import type { OpenOptions } from '../recording/panel.ts';
import type { SettingsBinding, SettingsRow } from '../rows.ts';
import { reworded, spokenReasonOf } from '../spoken.ts';
import { PAGE_STRINGS } from '../strings.ts';
import type { PageHost } from './page.ts';

/** The dialogs that a row opens. */
export interface RowDialogs {
  /** Opens the recorder for one more binding, or for one in place of `replacing`. */
  record(id: string, replacing?: BindingRef): void;
  options: OpenOptions;
}

const PENCIL = 'm3 13 .6-2.9 7.2-7.2a1.6 1.6 0 0 1 2.3 2.3l-7.2 7.2L3 13Z';
const PLUS = 'M8 3.5v9M3.5 8h9';
const SLIDERS =
  'M2.5 5h6m3 0h2m-11 6h2m3 0h6M10 3.5a1.5 1.5 0 1 1 0 3 1.5 1.5 0 0 1 0-3Zm-4 6a1.5 1.5 0 1 1 0 3 1.5 1.5 0 0 1 0-3Z';
const RESET = 'M2.5 2.8v3.4h3.4M2.8 6.2A5.4 5.4 0 1 1 2.9 10';

/** The button that opens the recorder for a row, or for one of its bindings. */
export function mainButtonIn(part: Element | null | undefined): HTMLElement | null | undefined {
  return part?.querySelector<HTMLElement>('.row-change, .row-add');
}

/** A click anywhere in a row opens the recorder. It listens first, because the buttons must not get a second click. */
const rowClicks = {
  capture: true,
  handleEvent(event: MouseEvent): void {
    const target = event.target as Element;
    const row = event.currentTarget as Element;
    // The first click may have put another key, or another row, under the pointer.
    if (event.detail > 1) event.stopPropagation();
    else if (!target.closest('button')) {
      const button = mainButtonIn(target.closest('.row-binding') ?? row);
      button?.focus();
      button?.click();
    }
  },
};

/** What is wrong with a binding, with keys in words. */
function spokenTrouble({ shortcuts, text }: PageHost, id: string, shown: SettingsBinding): string {
  const { reason, globalReason } = shown;
  const keymap = keymapOf(shortcuts);
  const binding = reason && findBinding(keymap, id, shown);
  const sentences = [binding && spokenReasonOf(keymap, binding), globalReason];
  return sentences.flatMap((sentence) => (sentence ? reworded(text, 'sentence', sentence) : [])).join(' ');
}

/** Whether a binding has more to show than its keys. */
function hasDetails(row: SettingsRow, { args, when, title, global = row.global }: SettingsBinding): boolean {
  return args !== undefined || when !== undefined || title !== undefined || global !== row.global;
}

/** What tells a binding from the others of its command. */
function nameOf({ text }: PageHost, row: SettingsRow, { title, args }: SettingsBinding): string {
  return title ?? (args === undefined ? row.title : text.titleWithArgs(row.title, argsText(args)));
}

/** The phrase for a condition that is shown as code. An app's own word for `condition` still comes before it. */
function whenWritten({ condition, whenTitled }: PageHost['text']): (when: string) => string {
  return condition === PAGE_STRINGS.condition ? whenTitled : (when) => `${condition} ${when}`;
}

/** An app that has only its own word for `condition` keeps code after it, since the words may be in another language. */
function showsCode({ text, shortcuts }: PageHost): boolean {
  return text.condition !== PAGE_STRINGS.condition && !keymapOf(shortcuts).contextTitles;
}

function conditionView(host: PageHost, { when, whenTitle }: Pick<SettingsRow, 'when' | 'whenTitle'>): unknown {
  const { text } = host;
  if (whenTitle && !showsCode(host))
    return html`<span class="row-when" part="condition" title=${when}>${text.whenTitled(whenTitle)}</span>`;
  return when ? html`<span class="row-when" part="condition">${withCode(whenWritten(text), when)}</span>` : nothing;
}

/** The tag of a key that is global although its command is not, or the other way round. */
function reachOf({ text }: PageHost, row: SettingsRow, { global = row.global }: SettingsBinding): string | undefined {
  return global === row.global ? undefined : global ? text.globalTag : text.localTag;
}

function detailsView(host: PageHost, row: SettingsRow, binding: SettingsBinding): unknown {
  const { text } = host;
  const { title, args, global } = binding;
  const reach = reachOf(host, row, binding);
  return html`<span class="row-details" part="details">
    ${title === undefined ? nothing : html`<span class="own-text" part="binding-title">${title}</span>`}
    ${args === undefined ? nothing : html`<span class="row-when" part="args">${withCode(text.withArgs, argsText(args))}</span>`}
    ${conditionView(host, binding)}
    ${reach ? html`<span class="row-tag" part="tag" title=${global ? text.globalHint : nothing}>${reach}</span>` : nothing}
  </span>`;
}

function bindingView(host: PageHost, row: SettingsRow, binding: SettingsBinding, open: RowDialogs): unknown {
  const { text, model } = host;
  const { id } = row;
  const { caps, status, when, whenTitle } = binding;
  const title = nameOf(host, row, binding);
  const isDetailed = hasDetails(row, binding);
  const spoken = reworded(text, 'spokenKeys', binding.spoken);
  const which = row.bindings.length > 1 ? spoken : undefined;
  const notes = (binding.notes ?? []).map((note) => reworded(text, 'sentence', note));
  // Tab stops only at the buttons, so they say what the row shows.
  const condition = whenTitle && !showsCode(host) ? text.whenTitled(whenTitle) : when && whenWritten(text)(when);
  const details = [condition, reachOf(host, row, binding)].map((words) => words && `${words}.`);
  const about = [which ? '' : `${spoken}.`, ...details, spokenTrouble(host, id, binding), ...notes]
    .filter(Boolean)
    .join(' ');
  const change = text.changeShortcut(title, which);
  const remove = text.removeShortcut(title, which);
  const options = text.optionsFor(title, which);
  const removed = (keys: string): string => text.shortcutRemoved(title, keys);
  return html`<div class="row-binding" part="binding" data-status=${status}>
    ${isDetailed ? detailsView(host, row, binding) : nothing}
    <span class="row-caps">
      ${keyCaps(caps, binding.spoken)}
      <button class="row-change" aria-label=${change} aria-description=${about || nothing} title=${change}
        @click=${() => open.record(id, binding)}>${icon(PENCIL)}</button>
    </span>
    ${
      isDetailed
        ? html`<button class="quiet icon-only row-action row-options" aria-label=${options} title=${options}
            @click=${() => open.options(id, binding)}>${icon(SLIDERS)}</button>`
        : nothing
    }
    <button class="quiet icon-only row-action" aria-description=${condition || nothing} aria-label=${remove} title=${remove}
      @click=${() => host.report(model.editBinding(id, binding, null), removed(spoken), removed(binding.label))}>${icon(CLOSE)}</button>
  </div>`;
}

function reasonView(host: PageHost, row: SettingsRow, binding: SettingsBinding, offers: boolean): unknown {
  const { text, model } = host;
  const { id } = row;
  const { status, reason, globalReason } = binding;
  if (!reason && !globalReason) return nothing;
  const title = nameOf(host, row, binding);
  const free = status === 'ok' || !offers ? undefined : suggestFreeKeys(host.shortcuts, id, binding);
  const keymap = keymapOf(host.shortcuts);
  const freeNames = free ? tryKeys(keymap, free.keys, keymap.command(id)).names : [];
  const freeSpoken = free ? reworded(text, 'spokenKeys', spokenForm(freeNames, keymap)) : '';
  const shown = html`${reword('sentence', reason)} ${reword('sentence', globalReason)}`;
  return html`<p class="row-reason" part="reason">
    ${icon(WARNING)}${withSpoken(shown, spokenTrouble(host, id, binding))}
    ${
      free
        ? html`<button aria-label=${text.freeKeysFor(free.label, title)} aria-description=${freeSpoken}
            @click=${() => host.report(model.editBinding(id, binding, { keys: free.keys }), text.shortcutMoved(title, freeSpoken), text.shortcutMoved(title, free.label))}
          >${text.freeKeys(free.label)}</button>`
        : nothing
    }
  </p>`;
}

/** One command, with its bindings and what can be done to them. `offers` looks for free keys for dead bindings. */
export function rowView(
  host: PageHost,
  id: string,
  open: RowDialogs,
  { offers, isBest }: { offers: boolean; isBest: boolean },
): unknown {
  const { text, model } = host;
  const row = model.row(id);
  const { title, description, layer, changed, bindings } = row;
  const hasMoved = Boolean(keymapOf(host.shortcuts).bindingsOf(id)[0]?.movedFrom);
  const notes = [...new Set(bindings.flatMap((binding) => binding.notes ?? []))];
  const add = text.addShortcut(title);
  const reset = text.resetShortcut(title);
  return html`<li class="row ${bindings.some((binding) => hasDetails(row, binding)) ? 'row-detailed' : ''}" part="row" data-command=${id}
    ?data-best=${isBest} @click=${rowClicks}>
    <div class="row-text">
      <span class="row-title own-text" part="title">${title}</span>
      ${changed ? html`<span class="row-tag row-changed" part="tag">${text.changedTag}</span>` : nothing}
      ${row.global ? html`<span class="row-tag" part="tag" title=${text.globalHint}>${text.globalTag}</span>` : nothing}
      ${conditionView(host, row)}
      ${layer ? html`<span class="row-when" part="condition">${text.inLayer(layer, row.layerTitle)}</span>` : nothing}
      ${description ? html`<span class="row-description own-text" part="description">${description}</span>` : nothing}
    </div>
    <div class="row-bindings">${bindings.map((binding) => bindingView(host, row, binding, open))}</div>
    <button class="quiet row-add ${bindings.length ? 'icon-only row-action' : 'row-first'}" aria-label=${add} title=${add}
      aria-description=${bindings.length ? nothing : text.noShortcut} @click=${() => open.record(id)}>${bindings.length ? icon(PLUS) : text.addFirst}</button>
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
