import { html, nothing, type TemplateResult } from 'lit';
import { CHEVRON, icon } from '../../base/icon.ts';
import { keyCaps } from '../../base/key-caps.ts';
import { chiefNotice, otherNotices } from './notices.ts';
import type { KeyReview } from './review.ts';
import type { RecordingStrings } from './strings.ts';

/** What the recorder dialog shows. */
export interface RecordingView {
  heading: string;
  /** Of the keys so far, if there are any. */
  review: KeyReview | undefined;
  held: readonly string[];
  listening: boolean;
  showsMore: boolean;
  /** Whether one more step can be asked for, and whether it has been. */
  takesStep: boolean;
  awaitsStep: boolean;
  /** The label of the binding that is being changed, unless the binding is one more. */
  replaced: string | undefined;
}

/** What the user can do in it. */
export interface RecordingActions {
  listen(): void;
  stopListening(): void;
  add(chord: string): void;
  addStep(): void;
  toggleMore(): void;
  clear(): void;
  save(how: 'keepBoth' | 'reassign'): void;
  remove(): void;
  /** Absent where only keys can be changed. */
  options: (() => void) | undefined;
  close(): void;
}

type Text = Required<RecordingStrings>;

/** The field goes on listening through a click that only shows more. */
const keepFocus = (event: Event): void => event.preventDefault();

function moreView(view: RecordingView, act: RecordingActions, text: Text): TemplateResult {
  const { review, takesStep, awaitsStep, replaced } = view;
  const button = (name: string, label: string, action: () => void, enabled = true): TemplateResult =>
    html`<button type="button" part="button" class="recording-${name}" ?disabled=${!enabled} @click=${action}>${label}</button>`;
  return html`<div class="recording-extras">
    ${review ? otherNotices(review, text) : nothing}
    ${review?.conflicts.length ? button('keep-both', text.recordingKeepBoth, () => act.save('keepBoth')) : nothing}
    ${button('step', text.recordingAddStep, act.addStep, takesStep && !awaitsStep)}
    ${button('clear', text.recordingClear, act.clear, Boolean(review))}
    ${button('escape', text.recordingUseEscape, () => act.add('escape'))}
    ${button('tab', text.recordingUseTab, () => act.add('tab'))}
    ${act.options ? button('options', text.recordingOptions, act.options, Boolean(review ?? replaced)) : nothing}
    ${replaced ? button('remove', text.recordingRemove(replaced), act.remove) : nothing}
  </div>`;
}

/** The dialog. Its main button, like Enter, takes the keys from any command that has them. */
export function recordingDialog(view: RecordingView, act: RecordingActions, text: Text): TemplateResult {
  const { heading, review, held, listening, showsMore, awaitsStep } = view;
  const hasConflict = Boolean(review?.conflicts.length);
  // A screen reader passes every key on to a text box. Orca takes an `application` for a new page, and keeps the letters.
  // It may also pass over the dialog's name, so the field names the command too.
  return html`
    <dialog class="recording" part="dialog" aria-labelledby="recording-heading" @cancel=${act.close}>
      <h2 id="recording-heading">${heading}</h2>
      <div class="recording-field" part="recorder" role="textbox" aria-readonly="true" tabindex="0" title=${text.recordingKeysHint}
        aria-label="${heading}: ${text.recordingField}" aria-describedby="recording-hint" @focus=${act.listen} @blur=${act.stopListening}>
        ${review ? keyCaps(review.explanation.caps, review.spoken) : nothing}
        ${held.length ? html`<span class="recording-held" aria-hidden="true">${keyCaps([held])}</span>` : nothing}
        ${(review && !awaitsStep) || held.length ? nothing : html`<span class="muted">${listening ? text.recordingPrompt : text.recordingPaused}</span>`}
      </div>
      <p id="recording-hint" class="recording-hint" ?hidden=${!awaitsStep}>${awaitsStep ? text.recordingHint : text.recordingKeysHint}</p>
      <div id="recording-notices" aria-live="polite">${review ? chiefNotice(review, text) : nothing}</div>
      <div class="recording-actions">
        <button type="button" part="button" class="quiet recording-more" aria-expanded=${showsMore}
          @mousedown=${keepFocus} @click=${act.toggleMore}>${icon(CHEVRON)}${text.recordingMore}</button>
        ${showsMore ? moreView(view, act, text) : nothing}
        <span class="recording-answers">
          <button type="button" part="button" @click=${act.close}>${text.recordingCancel}</button>
          <button type="button" part="button" class="primary" ?disabled=${!review} aria-describedby=${hasConflict ? 'recording-notices' : nothing}
            @click=${() => act.save('reassign')}>${hasConflict ? text.recordingReassign : text.recordingSave}</button>
        </span>
      </div>
    </dialog>
  `;
}
