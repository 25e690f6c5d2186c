import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { icon, WARNING } from '../../base/icon.ts';
import { keyCaps } from '../../base/key-caps.ts';
import { reword } from '../../base/reword.ts';
import { chiefNotice, otherNotices, warningView } from '../recording/notices.ts';
import type { KeyReview } from '../recording/review.ts';
import type { RecordingStrings } from '../recording/strings.ts';
import type { Choice } from './choices.ts';
import type { ConditionReview, ContextName } from './conditions.ts';
import type { OptionsStrings } from './strings.ts';

/** What the options dialog shows. */
export interface OptionsView {
  readonly title: string;
  readonly when: string;
  readonly condition: ConditionReview;
  readonly commandCondition: string | undefined;
  readonly names: readonly ContextName[];
  /** The conditions to tick. With none, the condition is written as code. */
  readonly choices: readonly (Choice & { readonly words: string })[];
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
  tick(when: string): void;
  /** Goes from ticking the condition to writing it. */
  write(): void;
  choose(action: number): void;
  setGlobal(global: boolean): void;
  save(how: 'keepBoth' | 'reassign'): void;
  close(): void;
}

type Text = Required<OptionsStrings & RecordingStrings>;

const NAMES_SHOWN = 10;

function verdict({ condition, refusals }: OptionsView, text: Text): unknown {
  const { error, title, unknown, neverHolds } = condition;
  if (error) {
    return keyed(
      refusals,
      html`<p class="recording-notice recording-conflict" part="error" role=${refusals ? 'alert' : nothing}>
        ${icon(WARNING)}<span>${reword('sentence', error)}</span></p>`,
    );
  }
  return html`${title ? html`<p class="recording-notice">${text.optionsMeaning(title)}</p>` : nothing}
    ${unknown.map(({ name, fix }) => warningView(html`${text.optionsUnknownName(name)} ${reword('sentence', fix)}`))}
    ${neverHolds ? warningView(text.optionsNeverHolds) : nothing}`;
}

function nameButtons({ names }: OptionsView, act: OptionsActions, text: Text): unknown {
  return html`<div class="options-names" role="group" aria-label=${text.optionsNames}>
    ${names.slice(0, NAMES_SHOWN).map(
      ({
        name,
        title,
      }) => html`<button type="button" part="button" title=${title ? name : nothing} @click=${() => act.insert(name)}>
        ${title ?? html`<code>${name}</code>`}</button>`,
    )}
    ${names.length > NAMES_SHOWN ? html`<span class="muted">${text.optionsMoreNames(names.length - NAMES_SHOWN)}</span>` : nothing}
  </div>`;
}

function writtenCondition(view: OptionsView, act: OptionsActions, text: Text): TemplateResult {
  const onType = ({ target }: Event): void => act.type(target as HTMLInputElement);
  return html`<label class="options-label" for="options-when">${text.optionsCondition}</label>
    <input id="options-when" type="text" dir="ltr" autocomplete="off" spellcheck="false" placeholder=${text.optionsAlways}
      aria-invalid=${Boolean(view.condition.error)} aria-describedby="options-verdict options-hint options-own"
      .value=${live(view.when)} @input=${onType} @keyup=${onType} @click=${onType} />
    <div id="options-verdict">${verdict(view, text)}</div>
    <p id="options-hint" class="recording-hint">${text.optionsConditionHint}</p>
    ${nameButtons(view, act, text)}`;
}

function tickedCondition(view: OptionsView, act: OptionsActions, text: Text): TemplateResult {
  // Orca passes over the dialog's name, so the group that gets focus carries it.
  return html`<p id="options-ticks" class="options-label">${text.optionsCondition}</p>
    <div class="options-choices" role="group" aria-labelledby="options-heading options-ticks" aria-describedby="options-own">
      ${view.choices.map(
        ({ when, words, ticked, opposite }) => html`<label class=${opposite ? '' : 'options-whole'}>
          <input type="checkbox" .checked=${live(ticked)} @change=${() => act.tick(when)} /><span>${words}</span></label>`,
      )}
    </div>
    <button type="button" part="button" class="quiet options-write" @click=${act.write}>${text.optionsWrite}</button>
    <div aria-live="polite">${verdict(view, text)}</div>`;
}

/** The dialog. As in the recorder, its main button and Enter take the keys from any command that has them. */
export function optionsDialog(view: OptionsView, act: OptionsActions, text: Text): TemplateResult {
  const { title, choices, condition, commandCondition, actions, action, global, review } = view;
  const hasConflict = !condition.error && review.conflicts.length > 0;
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    act.save('reassign');
  };
  return html`<dialog class="recording options" part="dialog" aria-labelledby="options-heading">
    <form @submit=${onSubmit}>
      <h2 id="options-heading">${text.optionsFor(title)}</h2>
      ${keyCaps(review.explanation.caps, review.spoken)}
      ${choices.length ? tickedCondition(view, act, text) : writtenCondition(view, act, text)}
      <p id="options-own" class="recording-hint" ?hidden=${!commandCondition}>${commandCondition && text.optionsCommandCondition(commandCondition)}</p>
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
      <div aria-live="polite">${condition.error ? nothing : [chiefNotice(review, text), otherNotices(review, text)]}</div>
      <div class="recording-actions">
        ${hasConflict ? html`<button type="button" part="button" class="options-keep-both" @click=${() => act.save('keepBoth')}>${text.recordingKeepBoth}</button>` : nothing}
        <span class="recording-answers">
          <button type="button" part="button" @click=${act.close}>${text.recordingCancel}</button>
          <button part="button" class="primary">${hasConflict ? text.recordingReassign : text.recordingSave}</button>
        </span>
      </div>
    </form>
  </dialog>`;
}
