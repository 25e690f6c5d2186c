import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { icon, WARNING } from '../../base/icon.ts';
import { keyCaps } from '../../base/key-caps.ts';
import { reword } from '../../base/reword.ts';
import type { KeyReview } from '../recording/review.ts';
import type { RecordingStrings } from '../recording/strings.ts';
import { notices } from '../recording/view.ts';
import type { ConditionReview, ContextName } from './conditions.ts';
import type { OptionsStrings } from './strings.ts';

/** What the options dialog shows. */
export interface OptionsView {
  readonly title: string;
  readonly when: string;
  readonly condition: ConditionReview;
  readonly commandCondition: string | undefined;
  readonly names: readonly ContextName[];
  /** How often saving has been refused. An error is announced then, and not at each half-typed letter. */
  readonly refusals: number;
  /** The names of the things that the command can do, and the place of the chosen one. */
  readonly actions: readonly string[];
  readonly action: number;
  /** Absent if the key cannot be global. */
  readonly global: boolean | undefined;
  readonly review: KeyReview;
}

/** What the user can do in it. */
export interface OptionsActions {
  type(field: HTMLInputElement): void;
  insert(name: string): void;
  choose(action: number): void;
  setGlobal(global: boolean): void;
  save(how: 'keepBoth' | 'reassign'): void;
  close(): void;
}

type Text = Required<OptionsStrings & RecordingStrings>;

const NAMES_SHOWN = 10;

function verdict({ condition, refusals }: OptionsView, text: Text): unknown {
  const { error, title, unknown, neverHolds } = condition;
  const warn = (sentence: unknown): unknown =>
    html`<p class="recording-notice" part="warning">${icon(WARNING)}<span>${sentence}</span></p>`;
  if (error) {
    return keyed(
      refusals,
      html`<p class="recording-notice recording-conflict" part="error" role=${refusals ? 'alert' : nothing}>
        ${icon(WARNING)}<span>${reword('sentence', error)}</span></p>`,
    );
  }
  return html`${title ? html`<p class="recording-notice">${text.optionsMeaning(title)}</p>` : nothing}
    ${unknown.map(({ name, fix }) => warn(html`${text.optionsUnknownName(name)} ${reword('sentence', fix)}`))}
    ${neverHolds ? warn(text.optionsNeverHolds) : nothing}`;
}

function nameButtons({ names }: OptionsView, act: OptionsActions, text: Text): unknown {
  return html`<div class="options-names" role="group" aria-label=${text.optionsNames}>
    ${names.slice(0, NAMES_SHOWN).map(
      ({ name, title }) => html`<button type="button" part="button" @click=${() => act.insert(name)}>
        ${title ? html`<span>${title}</span> ` : nothing}<code>${name}</code></button>`,
    )}
    ${names.length > NAMES_SHOWN ? html`<span class="muted">${text.optionsMoreNames(names.length - NAMES_SHOWN)}</span>` : nothing}
  </div>`;
}

export function optionsDialog(view: OptionsView, act: OptionsActions, text: Text): TemplateResult {
  const { title, when, condition, commandCondition, actions, action, global, review } = view;
  const hasConflict = !condition.error && review.conflicts.length > 0;
  const onType = ({ target }: Event): void => act.type(target as HTMLInputElement);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    act.save('keepBoth');
  };
  return html`<dialog class="recording options" part="dialog" aria-labelledby="options-heading">
    <form @submit=${onSubmit}>
      <h2 id="options-heading">${text.optionsFor(title)}</h2>
      ${keyCaps(review.explanation.caps, review.spoken)}
      <label class="options-label" for="options-when">${text.optionsCondition}</label>
      <input id="options-when" type="text" dir="ltr" autocomplete="off" spellcheck="false" placeholder=${text.optionsAlways}
        aria-invalid=${Boolean(condition.error)} aria-describedby="options-verdict options-hint"
        .value=${live(when)} @input=${onType} @keyup=${onType} @click=${onType} />
      <div id="options-verdict">${verdict(view, text)}</div>
      <p id="options-hint" class="recording-hint">
        ${text.optionsConditionHint} ${commandCondition ? text.optionsCommandCondition(commandCondition) : nothing}
      </p>
      ${nameButtons(view, act, text)}
      ${
        actions.length > 1
          ? html`<label class="options-label" for="options-action">${text.optionsAction}</label>
            <select id="options-action" @change=${({ target }: Event) => act.choose((target as HTMLSelectElement).selectedIndex)}>
              ${actions.map((name, index) => html`<option .selected=${index === action}>${name}</option>`)}
            </select>`
          : nothing
      }
      ${
        global === undefined
          ? nothing
          : html`<label class="options-global"><input type="checkbox" .checked=${live(global)}
              @change=${() => act.setGlobal(!global)} />${text.optionsGlobal}</label>`
      }
      <div aria-live="polite">${condition.error ? nothing : notices(review, text)}</div>
      <div class="recording-actions">
        <button type="button" part="button" @click=${act.close}>${text.recordingCancel}</button>
        ${hasConflict ? html`<button type="button" part="button" @click=${() => act.save('reassign')}>${text.recordingReassign}</button>` : nothing}
        <button part="button" class="primary">${hasConflict ? text.recordingKeepBoth : text.recordingSave}</button>
      </div>
    </form>
  </dialog>`;
}
