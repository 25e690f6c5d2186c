import { html, nothing, type TemplateResult } from 'lit';
import type { Grammar } from '../../../../core/src/internal.ts';
import { CHEVRON, icon, WARNING } from '../../base/icon.ts';
import { keyCaps, withSpoken } from '../../base/key-caps.ts';
import { reword } from '../../base/reword.ts';
import { reworded } from '../spoken.ts';
import type { ImportChange, ShownKeys } from './changes.ts';
import type { ImportPreview, ImportWarning } from './import.ts';
import { type Remark, shorten } from './reading.ts';
import type { TransferText } from './strings.ts';

const PAGE = 100;
const SYSTEMS = { mac: 'macOS', windows: 'Windows', linux: 'Linux' } as const;

/** The arguments of an app's own binding need not be JSON. */
function argsText(args: unknown): string {
  try {
    return shorten(JSON.stringify(args) ?? '…');
  } catch {
    return '…';
  }
}

/** How many rows each list of a preview shows, so that a long one costs little. */
export interface Paging {
  get(list: string): number | undefined;
  set(list: string, rows: number): void;
}

/** The changes, warnings, notes and skipped entries of an import. */
export function previewView(
  preview: ImportPreview,
  text: TransferText,
  paging: Paging,
  grammar: Grammar,
): TemplateResult {
  const { changes, warnings, notes, skipped, matchByTypedKey, preset } = preview;
  const shown = <T>(list: string, items: readonly T[]): T[] => items.slice(0, paging.get(list) ?? PAGE);
  // The button stays when the list is complete, or the focus would be lost.
  const more = (list: string, { length }: readonly unknown[]): unknown => {
    const rows = paging.get(list) ?? PAGE;
    if (length <= PAGE) return nothing;
    return html`<button type="button" class="quiet transfer-more" aria-disabled=${rows >= length}
      @click=${() => paging.set(list, rows + 5 * PAGE)}>${rows < length ? text.transferShowMore(length - rows) : text.transferShowAll}</button>`;
  };

  const binding = ({
    caps,
    spoken,
    when,
    whenTitle,
    isNeverActive,
    args,
    platform,
    global,
  }: ShownKeys): TemplateResult => {
    const details = [
      isNeverActive && text.transferNever,
      when !== undefined && text.transferWhen(shorten(whenTitle ?? when)),
      args !== undefined && text.transferArgs(argsText(args)),
      platform !== undefined && text.transferPlatforms([platform].flat().map((one) => SYSTEMS[one])),
      global === true && text.transferGlobal,
    ];
    return html`<div>${keyCaps(caps, spoken)}${details.map((detail) =>
      detail ? html`<small class="muted">${detail}</small>` : nothing,
    )}</div>`;
  };
  const keys = (name: string, list: readonly ShownKeys[]): TemplateResult =>
    html`<td><div class="transfer-keys">${
      list.length ? shown(name, list).map(binding) : html`<span class="muted">${text.transferNoKeys}</span>`
    }</div>${more(name, list)}</td>`;
  const change = ({ id, title, before, after }: ImportChange): TemplateResult =>
    html`<tr>
      <th class="own-text" scope="row">${title ?? html`${id}<small class="muted">${text.transferNotInstalled}</small>`}</th>
      ${keys(`before ${id}`, before)}${keys(`after ${id}`, after)}
    </tr>`;

  const remark = ({ line, entry, detail }: Remark): TemplateResult =>
    html`<li><span class="muted">${text.transferLine(line)}</span>
      <span><code>${entry}</code>${detail ? html`<small class="muted">${reword('sentence', detail)}</small>` : nothing}</span></li>`;
  const remarks = (heading: string, all: readonly Remark[]): unknown => {
    const groups = new Map<string, Remark[]>();
    for (const one of all) groups.get(one.reason)?.push(one) ?? groups.set(one.reason, [one]);
    // The rare reasons are the ones that a user can do something about.
    const sorted = [...groups].sort(([, a], [, b]) => a.length - b.length);
    return html`<h3>${heading}</h3>${sorted.map(
      ([reason, list]) => html`<details class="transfer-group">
        <summary>${icon(CHEVRON)}<span>${reason}</span><span class="muted">${grammar.number(list.length)}</span></summary>
        <ul>${shown(reason, list).map(remark)}</ul>${more(reason, list)}
      </details>`,
    )}`;
  };

  const table = html`<h3 id="transfer-changes">${text.transferChanges(changes.length)}</h3>
    <table class="transfer-changes" aria-labelledby="transfer-changes">
      <thead><tr>
        <th scope="col">${text.transferCommand}</th><th scope="col">${text.transferBefore}</th><th scope="col">${text.transferAfter}</th>
      </tr></thead>
      <tbody>${shown('changes', changes).map(change)}</tbody>
    </table>${more('changes', changes)}`;
  const warning = ({ id, title, keys, reason, spokenReason, reservation }: ImportWarning): TemplateResult => {
    // Such a reason says "these keys".
    const which = reservation && changes.find((one) => one.id === id)?.after.find((one) => one.keys === keys);
    const sentence = reword('sentence', reason);
    return html`<li><b><bdi>${title}</bdi></b> ${which ? keyCaps(which.caps, which.spoken) : nothing}
      ${spokenReason ? withSpoken(sentence, reworded(text, 'sentence', spokenReason)) : sentence}</li>`;
  };
  const trouble = html`<div class="transfer-warnings">
    <h3>${icon(WARNING)}${text.transferWarnings(warnings.length)}</h3>
    <ul>${shown('warnings', warnings).map(warning)}</ul>
    ${more('warnings', warnings)}
  </div>`;
  const lines = [
    matchByTypedKey !== undefined && text.transferPreference(matchByTypedKey),
    preset !== undefined && (preset ? text.transferPreset(preset.title) : text.transferNoPreset),
  ].filter(Boolean);
  if (!lines.length && !changes.length) lines.push(text.transferNoChanges);
  return html`${lines.map((line) => html`<p class="transfer-line">${line}</p>`)}
    ${warnings.length ? trouble : nothing}
    ${changes.length ? table : nothing}
    ${notes.length ? remarks(text.transferNotes(notes.length), notes) : nothing}
    ${skipped.length ? remarks(text.transferSkipped(skipped.length), skipped) : nothing}`;
}
