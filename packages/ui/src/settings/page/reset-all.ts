import { html, nothing } from 'lit';
import { openModal } from '../../base/modal.ts';
import type { Panel } from '../panel.ts';
import type { PageHost } from './page.ts';

/** The question before every command goes back to its defaults. */
export function createResetAll(host: PageHost): Panel & { open(): Promise<void> } {
  const { element, model } = host;
  let asking: { close?: () => void } | undefined;

  const count = (): number => model.getState().counts.changed ?? 0;
  const close = (): void => {
    const closing = asking;
    asking = undefined;
    closing?.close?.();
    element.requestUpdate();
  };
  const confirm = (): void => {
    const message = host.text.allReset(count());
    close();
    void host.report(model.reset(), message);
  };

  return {
    async open() {
      const opened: typeof asking = {};
      asking = opened;
      element.requestUpdate();
      await element.updateComplete;
      const dialog = element.renderRoot.querySelector<HTMLDialogElement>('dialog.reset-all');
      if (asking === opened && dialog)
        opened.close = openModal(host.shortcuts, dialog, { layer: 'keywright.reset', onClose: close });
    },
    render() {
      if (!asking) return nothing;
      const { text } = host;
      return html`<dialog class="reset-all" part="dialog" role="alertdialog" aria-labelledby="reset-question">
        <h2 id="reset-question">${text.resetAllQuestion(count())}</h2>
        <div class="page-actions">
          <button part="button" aria-describedby="reset-question" @click=${close}>${text.resetAllCancel}</button>
          <button part="button" class="primary" @click=${confirm}>${text.resetAll}</button>
        </div>
      </dialog>`;
    },
    dispose: close,
  };
}
