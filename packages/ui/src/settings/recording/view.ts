import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { icon, WARNING } from '../../base/icon.ts';
import { keyCaps, withSpoken } from '../../base/key-caps.ts';
import { reword } from '../../base/reword.ts';
import { reworded } from '../spoken.ts';
import type { KeyReview, KeyWarning } from './review.ts';
import { type RecordingStrings, reservationText } from './strings.ts';

/** What the recorder dialog shows. */
export interface RecordingView {
  heading: string;
  /** Of the keys so far, if there are any. */
  review: KeyReview | undefined;
  held: readonly string[];
  listening: boolean;
  /** Whether the keys are confirmed, and the user must decide on a conflict. */
  asking: boolean;
  /** Whether the binding is one more, and has no keys but those recorded. */
  isNew: boolean;
}

/** What the user can do in it. */
export interface RecordingActions {
  listen(): void;
  stopListening(): void;
  add(chord: string): void;
  clear(): void;
  confirm(): void;
  save(how: 'keepBoth' | 'reassign'): void;
  /** Absent where only keys can be changed. */
  options: (() => void) | undefined;
  close(): void;
}

type Text = Required<RecordingStrings>;

function sentenceOf(warning: KeyWarning, { spokenReason }: KeyReview, text: Text): unknown {
  switch (warning.kind) {
    case 'unreachable':
      return withSpoken(reword('sentence', warning.reason), reworded(text, 'sentence', spokenReason ?? warning.reason));
    case 'menu':
      return text.recordingWarnMenu(warning.title);
    case 'delay':
      return text.recordingWarnDelay(warning.title);
    case 'types':
      return text.recordingWarnTypes;
    case 'local':
      return text.recordingWarnLocal;
    case 'app':
      return reword('sentence', warning.reason);
    default:
      return reservationText(warning, text);
  }
}

/** What has been pressed, and what stands against it. Each change makes new nodes, which a screen reader reads whole. */
export function notices(review: KeyReview, text: Text): unknown {
  const { conflicts, warnings, explanation, keepBothReason: beaten } = review;
  const titles = conflicts.map(({ title }) => title);
  const spoken = reworded(text, 'spokenKeys', review.spoken);
  const conflict = (): TemplateResult =>
    withSpoken(text.recordingConflict(explanation.label, titles), text.recordingConflict(spoken, titles));
  return keyed(
    explanation.keys,
    html`${
      titles.length
        ? html`<p class="recording-notice recording-conflict" part="conflict">${icon(WARNING)}${conflict()}</p>`
        : html`<p class="visually-hidden">${spoken}</p>`
    }
    ${
      beaten
        ? html`<p class="recording-notice" part="warning">${icon(WARNING)}${withSpoken(
            text.recordingBeaten(reworded(text, 'sentence', beaten.shown)),
            text.recordingBeaten(reworded(text, 'sentence', beaten.spoken)),
          )}</p>`
        : nothing
    }
    ${warnings.map((warning) => html`<p class="recording-notice" part="warning">${icon(WARNING)}<span>${sentenceOf(warning, review, text)}</span></p>`)}`,
  );
}

/** The Enter that confirmed may still be down, and its repeats must not answer the question that it raised. */
function ignoreRepeats(event: KeyboardEvent): void {
  if (event.repeat) event.preventDefault();
}

export function recordingDialog(view: RecordingView, act: RecordingActions, text: Text): TemplateResult {
  const { heading, review, held, listening, asking, isNew } = view;
  const cancel = html`<button type="button" part="button" @click=${act.close}>${text.recordingCancel}</button>`;
  const choices = html`
    ${cancel}
    <button type="button" part="button" @click=${() => act.save('keepBoth')}>${text.recordingKeepBoth}</button>
    <button type="button" part="button" class="primary recording-reassign" aria-describedby="recording-notices recording-choice"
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
  // A screen reader passes every key on to a text box. Orca takes an `application` for a new page, and keeps the letters.
  // It may also pass over the dialog's name, so the field names the command too.
  return html`
    <dialog class="recording" part="dialog" aria-labelledby="recording-heading" @cancel=${act.close} @keydown=${ignoreRepeats}>
      <h2 id="recording-heading">${heading}</h2>
      <div class="recording-field" part="recorder" role="textbox" aria-readonly="true" tabindex="0"
        aria-label="${heading}: ${text.recordingField}" aria-describedby="recording-hint" @focus=${act.listen} @blur=${act.stopListening}>
        ${review ? keyCaps(review.explanation.caps, review.spoken) : nothing}
        ${held.length ? html`<span class="recording-held" aria-hidden="true">${keyCaps([held])}</span>` : nothing}
        ${review || held.length ? nothing : html`<span class="muted">${listening ? text.recordingPrompt : text.recordingPaused}</span>`}
      </div>
      <p id="recording-hint" class="recording-hint" ?hidden=${asking}>${text.recordingHint}</p>
      <div id="recording-notices" aria-live="polite">
        ${review ? notices(review, text) : nothing}
      </div>
      ${asking ? html`<p id="recording-choice" class="recording-hint">${text.recordingChoice}</p>` : nothing}
      <div class="recording-actions">${asking ? choices : controls}</div>
      ${
        act.options && !asking
          ? html`<div class="recording-more"><button type="button" part="button" class="quiet" ?disabled=${isNew && !review}
              @click=${act.options}>${text.recordingOptions}</button></div>`
          : nothing
      }
    </dialog>
  `;
}
