import { html, nothing, type TemplateResult } from 'lit';
import { icon, WARNING } from '../../base/icon.ts';
import { keyCaps } from '../../base/key-caps.ts';
import { reword } from '../../base/reword.ts';
import type { KeyReview, KeyWarning } from './review.ts';
import type { RecordingStrings } from './strings.ts';

/** What the recorder dialog shows. */
export interface RecordingView {
  heading: string;
  /** Of the keys so far, if there are any. */
  review: KeyReview | undefined;
  held: readonly string[];
  listening: boolean;
  /** Whether the keys are confirmed, and the user must decide on a conflict. */
  asking: boolean;
}

/** What the user can do in it. */
export interface RecordingActions {
  listen(): void;
  stopListening(): void;
  add(chord: string): void;
  clear(): void;
  confirm(): void;
  save(how: 'keepBoth' | 'reassign'): void;
  close(): void;
}

function sentenceOf(warning: KeyWarning, text: RecordingStrings): unknown {
  if ('reason' in warning) return reword('sentence', warning.reason);
  if ('title' in warning)
    return warning.kind === 'menu' ? text.recordingWarnMenu(warning.title) : text.recordingWarnDelay(warning.title);
  const {
    recordingWarnSystem: system,
    recordingWarnEditing: editing,
    recordingWarnTypes: types,
    recordingWarnLocal: local,
  } = text;
  return { system, editing, types, local }[warning.kind];
}

function notices({ conflicts, warnings, explanation }: KeyReview, text: RecordingStrings): TemplateResult {
  const titles = conflicts.map(({ title }) => title);
  return html`
    ${
      titles.length
        ? html`<p class="recording-notice recording-conflict" part="conflict">${icon(WARNING)}<span>${text.recordingConflict(explanation.label, titles)}</span></p>`
        : nothing
    }
    ${warnings.map((warning) => html`<p class="recording-notice" part="warning">${icon(WARNING)}<span>${sentenceOf(warning, text)}</span></p>`)}
  `;
}

/** The Enter that confirmed may still be down, and its repeats must not answer the question that it raised. */
function ignoreRepeats(event: KeyboardEvent): void {
  if (event.repeat) event.preventDefault();
}

export function recordingDialog(view: RecordingView, act: RecordingActions, text: RecordingStrings): TemplateResult {
  const { heading, review, held, listening, asking } = view;
  const cancel = html`<button type="button" part="button" @click=${act.close}>${text.recordingCancel}</button>`;
  const choices = html`
    ${cancel}
    <button type="button" part="button" @click=${() => act.save('keepBoth')}>${text.recordingKeepBoth}</button>
    <button type="button" part="button" class="primary recording-reassign" aria-describedby="recording-notices"
      @click=${() => act.save('reassign')}>${text.recordingReassign}</button>
  `;
  const controls = html`
    <span class="recording-extras">
      <button type="button" part="button" class="quiet" @click=${() => act.add('escape')}>${text.recordingUseEscape}</button>
      <button type="button" part="button" class="quiet" @click=${() => act.add('tab')}>${text.recordingUseTab}</button>
      <button type="button" part="button" class="quiet" ?disabled=${!review} @click=${act.clear}>${text.recordingClear}</button>
    </span>
    ${cancel}
    <button type="button" part="button" class="primary" ?disabled=${!review} @click=${act.confirm}>${text.recordingSave}</button>
  `;
  // The role makes a screen reader pass every key on.
  return html`
    <dialog class="recording" part="dialog" aria-labelledby="recording-heading" @cancel=${act.close} @keydown=${ignoreRepeats}>
      <h2 id="recording-heading">${heading}</h2>
      <div class="recording-field" part="recorder" role="application" tabindex="0" aria-label=${text.recordingField}
        aria-describedby="recording-hint" @focus=${act.listen} @blur=${act.stopListening}>
        ${review ? keyCaps(review.explanation.caps, review.spoken) : nothing}
        ${held.length ? html`<span class="recording-held" aria-hidden="true">${keyCaps([held])}</span>` : nothing}
        ${review || held.length ? nothing : html`<span class="muted">${listening ? text.recordingPrompt : text.recordingPaused}</span>`}
      </div>
      <p id="recording-hint" class="recording-hint" ?hidden=${asking}>${text.recordingHint}</p>
      <div id="recording-notices" aria-live="polite">
        ${review ? html`<span class="visually-hidden">${review.spoken}</span>${notices(review, text)}` : nothing}
        ${asking ? html`<p class="recording-hint">${text.recordingChoice}</p>` : nothing}
      </div>
      <div class="recording-actions">${asking ? choices : controls}</div>
    </dialog>
  `;
}
