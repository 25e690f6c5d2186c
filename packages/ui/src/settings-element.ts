import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { Command } from '../../core/src/command.ts';
import type { Binding } from '../../core/src/keymap.ts';
import { rivalsOf } from '../../core/src/try-keys.ts';
import type { Shortcuts } from '../../renderer/src/api.ts';
import { internalsOf } from '../../renderer/src/internals.ts';
import { createRecorder, type Recorder } from '../../renderer/src/recorder.ts';

interface Draft {
  command: Command;
  recorder: Recorder;
  /** Set once the recorded keys turn out to be taken. */
  conflict?: { keys: string; rivals: Binding[] };
}

const caps = (steps: readonly (readonly string[])[]): unknown =>
  steps.map((step) => html`<span class="step">${step.map((cap) => html`<kbd>${cap}</kbd>`)}</span>`);

/** Settings › Keyboard: lists the commands, and lets the user rebind them. */
export class KeywrightSettings extends LitElement {
  static override properties = { shortcuts: { attribute: false } };
  static override styles = css`
    :host { display: block; color: var(--keywright-text, CanvasText); font-family: var(--keywright-font, system-ui); }
    ul { list-style: none; padding: 0; }
    li { display: flex; gap: 8px; align-items: center; padding: 8px 0; border-top: 1px solid var(--keywright-border, #8884); }
    .title { flex: 1; }
    .step { display: inline-flex; gap: 3px; margin-right: 8px; }
    kbd, button { font: inherit; color: inherit; padding: 2px 8px; border-radius: 5px; border: 1px solid var(--keywright-border, #8886); }
    kbd { background: var(--keywright-surface, #8882); }
    button { background: none; cursor: pointer; }
    small, .note { color: var(--keywright-muted, GrayText); }
    dialog { color: inherit; background: var(--keywright-background, Canvas); border: 1px solid #8886; border-radius: 10px; }
  `;

  declare shortcuts: Shortcuts | undefined;
  #draft: Draft | undefined;
  #unsubscribe: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate('shortcuts', undefined);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unsubscribe?.();
    this.#close();
  }

  override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('shortcuts')) return;
    this.#unsubscribe?.();
    this.#unsubscribe = this.shortcuts?.subscribe(() => this.requestUpdate());
  }

  override updated(): void {
    const dialog = this.renderRoot.querySelector('dialog');
    if (dialog && !dialog.open) dialog.showModal();
  }

  override render(): unknown {
    const { shortcuts } = this;
    if (!shortcuts) return nothing;
    const { matchByTypedKey, layout, layoutStatus, problems } = shortcuts.getState();
    return html`
      ${problems.map(({ message }) => html`<p role="alert">${message}</p>`)}
      <label>
        <input type="checkbox" role="switch" .checked=${matchByTypedKey}
          @change=${() => this.#save(shortcuts.setMatchByTypedKey(!matchByTypedKey))} />
        Match shortcuts by typed key
      </label>
      <p class="note">${layout ? `Keyboard layout: ${layout.name}` : `The keyboard layout could not be read (${layoutStatus}).`}</p>
      <ul>${internalsOf(shortcuts)
        .catalog.list()
        .map((command) => this.#row(shortcuts, command))}</ul>
      ${this.#draft ? this.#dialog(shortcuts, this.#draft) : nothing}
    `;
  }

  #row(shortcuts: Shortcuts, command: Command): TemplateResult {
    const {
      id,
      definition: { title },
    } = command;
    const bindings = shortcuts.explain(id);
    const button = (verb: string, click: () => void): TemplateResult =>
      html`<button aria-label="${verb} shortcut for ${title}" @click=${click}>${verb}</button>`;
    return html`<li>
      <span class="title">${title} ${bindings.map(({ reason }) => html`<small>${reason}</small>`)}</span>
      ${bindings.map((binding) => caps(binding.caps))}
      ${button(bindings.length ? 'Change' : 'Add', () => this.#record(shortcuts, command))}
      ${bindings.length ? button('Remove', () => this.#save(shortcuts.rebind(id, null))) : nothing}
      ${shortcuts.getState().overrides.has(id) ? button('Reset', () => this.#save(shortcuts.reset(id))) : nothing}
    </li>`;
  }

  #dialog(shortcuts: Shortcuts, { command, recorder, conflict }: Draft): TemplateResult {
    const assign = (losers: Binding[]) => (): void => this.#assign(shortcuts, command, conflict?.keys ?? '', losers);
    const prompt = conflict
      ? html`<p>Already used by ${conflict.rivals.map((rival) => rival.command.definition.title).join(', ')}.</p>
          <button @click=${assign(conflict.rivals)}>Reassign</button> <button @click=${assign([])}>Keep both</button>`
      : html`<p class="note">Press the keys, then Enter.</p><p>${caps(recorder.getState().caps)}</p>`;
    return html`<dialog aria-labelledby="heading" @close=${this.#close}>
      <h3 id="heading">${command.definition.title}</h3>
      ${prompt} <button @click=${this.#close}>Cancel</button>
    </dialog>`;
  }

  async #record(shortcuts: Shortcuts, command: Command): Promise<void> {
    const recorder = createRecorder(shortcuts);
    const draft: Draft = { command, recorder };
    this.#draft = draft;
    recorder.subscribe(() => this.requestUpdate());
    const keys = await recorder.start({ id: command.id });
    if (!keys) return this.#close();
    const rivals = rivalsOf(internalsOf(shortcuts).catalog.keymap(), keys, command);
    if (!rivals.length) return this.#assign(shortcuts, command, keys, []);
    draft.conflict = { keys, rivals };
    this.requestUpdate();
  }

  #assign(shortcuts: Shortcuts, command: Command, keys: string, losers: Binding[]): void {
    const { catalog, persistence } = internalsOf(shortcuts);
    const kept = (id: string): string[] =>
      catalog
        .keymap()
        .bindingsOf(id)
        .flatMap((binding) => (losers.includes(binding) ? [] : binding.keys));
    const taken = losers.map(({ command: { id } }) => [id, kept(id)] as const);
    this.#save(persistence.edit({ set: [...taken, [command.id, [keys]]] }));
    this.#close();
  }

  #close(): void {
    this.#draft?.recorder.cancel();
    this.#draft = undefined;
    this.requestUpdate();
  }

  /** A failed save shows among the state's problems. */
  #save(saving: Promise<void>): void {
    saving.catch(() => {});
  }
}
