import { type CSSResultGroup, css, html, nothing, type PropertyDeclarations } from 'lit';
import { listeningOf, type SequenceState, type Shortcuts, watchSequence } from '../../../renderer/src/internal.ts';
import { keyCapStyles, keyCaps } from '../base/key-caps.ts';
import { OverlayElement } from '../base/overlay-element.ts';
import { theme } from '../base/theme.ts';
import { withStrings, wordsFor } from '../base/words.ts';
import { SEQUENCE_STRINGS, type SequenceStrings } from './strings.ts';

const MOST_SHOWN = 14;

/** `<keywright-sequence>`: shows the possible endings of a sequence while it waits. It never takes focus. */
export class KeywrightSequence extends OverlayElement<SequenceStrings> {
  static override properties: PropertyDeclarations = { delay: { type: Number } };
  static override styles: CSSResultGroup = [
    [theme, keyCapStyles],
    css`
      :host { display: contents; }
      .card {
        inset-block: auto 44px;
        inset-inline: auto 16px;
        min-width: 220px;
        max-width: min(340px, 100vw - 32px);
        margin: 0;
        padding: 10px 14px;
        border: 1px solid var(--_border);
        border-radius: calc(var(--_radius) * 1.5);
        background: var(--_background);
        box-shadow: var(--_shadow);
        color: inherit;
        pointer-events: none;
      }
      p { margin: 0; }
      ul { display: grid; gap: 5px; margin: 8px 0 2px; padding: 0; list-style: none; }
      li { display: flex; gap: 10px; align-items: center; }
      .keys { flex: none; max-width: 70%; }
      .title { overflow-wrap: anywhere; }
    `,
  ];

  /** Milliseconds before it appears, so that a fluent user never sees it. Default: 300. */
  declare delay: number | undefined;

  #shown: SequenceState | undefined;

  /** @internal */
  protected override attach(shortcuts: Shortcuts): () => void {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let hideEndings: (() => void) | undefined;
    const show = (sequence?: SequenceState): void => {
      hideEndings?.();
      hideEndings = sequence && listeningOf(shortcuts).sequence.showEndings();
      if (!sequence) this.leaveWindow();
      else if (!this.#shown) this.enterFocusedWindow(show);
      this.#shown = sequence;
      this.requestUpdate();
    };
    const unsubscribe = watchSequence(shortcuts).subscribe((sequence) => {
      clearTimeout(timer);
      if (!sequence.endings.length && !sequence.refused) show();
      else if (this.#shown || sequence.refused) show(sequence);
      else timer = setTimeout(show, this.delay ?? 300, sequence);
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
      show();
    };
  }

  protected override updated(): void {
    // The top layer is the only place above a modal dialog.
    this.renderRoot.querySelector<HTMLElement>('.card:not(:popover-open)')?.showPopover();
  }

  protected override render(): unknown {
    return html`<div role="status">${this.#shown ? this.#card(this.#shown) : nothing}</div>`;
  }

  #card({ steps, endings, refused }: SequenceState): unknown {
    const text = withStrings(wordsFor(this.locale, 'sequence', SEQUENCE_STRINGS), this.strings);
    const rows = refused ? [refused] : endings.slice(0, MOST_SHOWN);
    const rest = endings.length - MOST_SHOWN;
    return html`<div class="card" part="card" popover="manual">
      <p class="muted" part="heading">${refused ? text.refused(refused.reason) : text.heading(steps.join(' '))}</p>
      <ul>${rows.map(({ caps, title }) => html`<li part="row">${keyCaps(caps)} <span class="title own-text" part="title">${title}</span></li>`)}</ul>
      ${rest > 0 ? html`<p class="muted">${text.more(rest)}</p>` : nothing}
    </div>`;
  }
}
