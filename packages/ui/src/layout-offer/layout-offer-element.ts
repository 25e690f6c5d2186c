import { type CSSResultGroup, html, nothing, type PropertyValues } from 'lit';
import { inWords, joinCaps, type Phrase, type Platform, phraseOf } from '../../../core/src/internal.ts';
import { KEYMAP_TOPICS, lifecycleOf, type Shortcuts } from '../../../renderer/src/internal.ts';
import { controls } from '../base/controls.ts';
import { icon, WARNING } from '../base/icon.ts';
import { layoutNameIn } from '../base/layout-name.ts';
import { ShortcutsElement } from '../base/shortcuts-element.ts';
import { theme } from '../base/theme.ts';
import { withStrings, wordsFor } from '../base/words.ts';
import { findExample, type OfferExample, type ShownKeys } from './example.ts';
import { LAYOUT_OFFER_STRINGS, type LayoutOfferStrings } from './strings.ts';
import { offerStyles } from './styles.ts';

/** An answer that is on its way to the storage, or with `failure`, one that did not get there. */
interface Answer {
  failure?: Phrase;
}

/**
 * `<keywright-layout-offer>`: asks once whether shortcuts should follow the letters typed. It is empty unless the user
 * has yet to choose, and the layout moves a bound letter. It never takes focus.
 */
export class KeywrightLayoutOffer extends ShortcutsElement<LayoutOfferStrings> {
  static override styles: CSSResultGroup = [theme, controls, offerStyles];

  #example: OfferExample | undefined;
  #answer: Answer | undefined;
  /** The last element outside the bar that had focus. */
  #cameFrom: HTMLElement | undefined;

  /** @internal */
  protected override attach(shortcuts: Shortcuts): () => void {
    const topics = [...KEYMAP_TOPICS, 'ready', 'problems', 'layoutSource', 'hasChosenMatch'] as const;
    const unwatch = lifecycleOf(shortcuts).watch(topics, () => this.requestUpdate());
    const { ownerDocument } = this;
    // Unlike `relatedTarget`, the path leads into the shadow root that focus has left.
    const onFocusOut = (event: Event): void => {
      if (!this.#example) return;
      const path = event.composedPath();
      if (!path.includes(this)) this.#cameFrom = path[0] as HTMLElement;
    };
    ownerDocument.addEventListener('focusout', onFocusOut, true);
    return () => {
      unwatch();
      ownerDocument.removeEventListener('focusout', onFocusOut, true);
      this.#answer = undefined;
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // An edit applies before it is saved. The bar stays as it is until then, because it may have a failure to report.
    if (this.#isSaving()) return;
    this.#example = this.#currentExample();
    if (this.#example) return;
    if (this.shadowRoot?.activeElement) this.#cameFrom?.focus({ preventScroll: true });
    this.#answer = this.#cameFrom = undefined;
  }

  protected override render(): unknown {
    const { shortcuts } = this;
    return html`<div aria-live="polite">${shortcuts && this.#example ? this.#bar(shortcuts, this.#example) : nothing}</div>`;
  }

  #isSaving(): boolean {
    return this.#answer !== undefined && this.#answer.failure === undefined;
  }

  #currentExample(): OfferExample | undefined {
    if (!this.shortcuts || !this.isConnected) return undefined;
    const { ready, hasChosenMatch, problems } = this.shortcuts.getState();
    // Settings that cannot be read may well hold an answer. A failed save must still be told.
    const isUnread = !this.#answer && problems.some(({ kind }) => kind === 'file');
    return !ready || hasChosenMatch || isUnread ? undefined : findExample(this.shortcuts);
  }

  async #save(shortcuts: Shortcuts, matchByTypedKey: boolean): Promise<void> {
    if (this.#isSaving()) return;
    const answer: Answer = {};
    this.#answer = answer;
    this.requestUpdate();
    try {
      await shortcuts.setMatchByTypedKey(matchByTypedKey);
      if (this.#answer === answer) this.#answer = undefined;
    } catch (error) {
      answer.failure = phraseOf(error);
    }
    this.requestUpdate();
  }

  #label({ caps }: ShownKeys, platform: Platform): string {
    return joinCaps(
      caps.map((step) => step.map((cap) => this.strings?.keyCap?.(cap) ?? cap)),
      platform,
    );
  }

  #bar(shortcuts: Shortcuts, { layout, title, byLetter, now, otherwise, lost }: OfferExample): unknown {
    const text = withStrings(wordsFor(this.locale, 'layoutOffer', LAYOUT_OFFER_STRINGS), this.strings);
    const { platform } = shortcuts.getState();
    const failure = this.#answer?.failure;
    const tell = (form: (keys: ShownKeys) => string): string => {
      const example = (byLetter ? text.exampleByLetter : text.exampleByPosition)(
        layoutNameIn(this.locale, layout),
        title,
        form(now),
        form(otherwise),
      );
      return lost ? `${example} ${text.lost(lost)}` : example;
    };
    // A click answers without taking focus from what the user is working in.
    const keepFocus = (event: Event): void => event.preventDefault();
    const button = (label: string, part: string, matchByTypedKey: boolean): unknown =>
      html`<button type="button" class=${matchByTypedKey ? 'primary' : ''} part="button ${part}" aria-describedby="spoken"
        aria-disabled=${this.#isSaving() || nothing} @click=${() => this.#save(shortcuts, matchByTypedKey)}>${label}</button>`;
    const error = (cause: string): unknown =>
      html`<p class="error" part="error" role="alert">${icon(WARNING)}<span>${text.saveFailed(this.strings?.sentence?.(cause) ?? cause)}</span></p>`;

    return html`<section class="bar" part="bar" aria-labelledby="question">
      <div class="message">
        <p id="question" class="question" part="question">${text.question}</p>
        <p class="muted" part="example" aria-hidden="true">${tell((keys) => this.#label(keys, platform))}</p>
        <p id="spoken" class="visually-hidden">${tell(({ spoken }) => this.strings?.spokenKeys?.(spoken) ?? spoken)}</p>
        ${failure === undefined ? nothing : error(inWords(failure, this.locale))}
      </div>
      <div class="answers" part="answers" @mousedown=${keepFocus}>
        ${button(text.followLetters, 'letters', true)} ${button(text.usePositions, 'positions', false)}
      </div>
    </section>`;
  }
}
