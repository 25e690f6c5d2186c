import { html, nothing } from 'lit';
import { lifecycleOf } from '../../../../renderer/src/internal.ts';
import { CLOSE, icon, WARNING } from '../../base/icon.ts';
import { withSpoken } from '../../base/key-caps.ts';
import { reword } from '../../base/reword.ts';
import type { Panel } from '../panel.ts';
import type { PageHost } from './page.ts';

/** The line that stays in view, and says what the last edit changed or why it was not saved. */
export interface Outcome extends Panel {
  report: PageHost['report'];
  undo(): void;
}

export function createOutcome(host: PageHost): Outcome {
  const { element, model, shortcuts } = host;
  let last: { spoken: string; shown: string } | undefined;
  /** The failures that the user has closed. The next edit brings them back if they last. */
  let closed = '';

  const failures = (): string[] =>
    model.getState().problems.flatMap(({ kind, message }) => (kind === 'save' ? message : []));
  const show = (next: typeof last): void => {
    last = next;
    element.requestUpdate();
  };
  const close = (): void => {
    closed = failures().join();
    show(undefined);
  };

  const report: Outcome['report'] = async (saving, spoken, shown = spoken) => {
    const { locale } = shortcuts.getState();
    // The cause of a refusal is among the problems.
    const saved = await saving.catch(() => false);
    // The message was worded before the save.
    const isTold = saved && locale === shortcuts.getState().locale;
    if (isTold) host.announce(spoken);
    closed = '';
    show(isTold ? { spoken, shown } : undefined);
    return saved;
  };
  const undo = (): void => {
    if (model.getState().canUndo) void report(model.undo(), host.text.undone);
  };

  return {
    report,
    undo,
    dispose: lifecycleOf(shortcuts).watch(['locale'], () => show(undefined)),
    render() {
      const { text } = host;
      const failed = failures().join() === closed ? [] : failures();
      if (!failed.length && !last) return nothing;
      const message = failed.length
        ? html`${icon(WARNING)}<p role="alert">${failed.map((each) => html`${reword('sentence', each)} `)}</p>`
        : html`<p>${last && withSpoken(last.shown, last.spoken)}</p>`;
      return html`<div class="outcome" part="outcome" ?data-failed=${failed.length > 0}>
        ${message}
        <button class="quiet outcome-undo" aria-label=${text.undoLast} aria-disabled=${!model.getState().canUndo}
          @click=${undo}>${text.undo}</button>
        <button class="quiet icon-only" aria-label=${text.closeMessage} title=${text.closeMessage} @click=${close}>${icon(CLOSE)}</button>
      </div>`;
    },
  };
}
