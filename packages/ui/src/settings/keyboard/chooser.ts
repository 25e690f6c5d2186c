import { html, nothing } from 'lit';
import { type Command, type Press, recordedChord, tryKeys } from '../../../../core/src/internal.ts';
import { keymapOf } from '../../../../renderer/src/internal.ts';
import { fold } from '../../base/fold.ts';
import { openModal } from '../../base/modal.ts';
import type { Panel, PanelHost } from '../panel.ts';
import { strokeFor } from '../pressed-keys.ts';
import type { RecordingPanel } from '../recording/panel.ts';
import type { RecordingStrings } from '../recording/strings.ts';
import type { PageStrings } from '../strings.ts';
import type { KeyboardStrings } from './strings.ts';

interface Draft {
  readonly press: Press;
  query: string;
  limit: number;
  close?: () => void;
}

const AT_ONCE = 100;

/** The dialog that asks which command gets a free key. The recorder then shows any warning, and saves. */
export function createChooser(
  host: PanelHost<KeyboardStrings & RecordingStrings & PageStrings>,
  record: RecordingPanel['open'],
): Panel & { open(press: Press): void } {
  const { shortcuts, element } = host;
  let draft: Draft | undefined;

  const dialog = (): HTMLDialogElement | null => element.renderRoot.querySelector('dialog.chooser');
  const update = (change: Partial<Draft>): void => {
    if (draft) Object.assign(draft, change);
    element.requestUpdate();
  };
  const close = (): void => {
    const closing = draft;
    draft = undefined;
    closing?.close?.();
    element.requestUpdate();
  };

  const found = (query: string): readonly Command[] => {
    const words = fold(query).split(/\s+/);
    return keymapOf(shortcuts)
      .listed()
      .filter(({ definition: { title, category = '' } }) => {
        const name = fold(`${title} ${category}`);
        return words.every((word) => name.includes(word));
      });
  };

  /** What the recorder would take for the press. A command's own `match` overrides the preference. */
  const keysAt = (press: Press, command?: Command): string | undefined => {
    const keymap = keymapOf(shortcuts);
    const match = command?.definition.match;
    const keyboard = match ? { ...keymap, matchByTypedKey: match === 'typed' } : keymap;
    return recordedChord(strokeFor(press, keymap), keyboard) ?? undefined;
  };

  const choose = (command: Command, press: Press): void => {
    close();
    record(command.id, undefined, keysAt(press, command));
  };

  const move = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || event.isComposing) return;
    const stops = [...(dialog()?.querySelectorAll<HTMLElement>('input, .chooser-list button') ?? [])];
    event.preventDefault();
    stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
  };

  return {
    open(press) {
      close();
      const opened: Draft = { press, query: '', limit: AT_ONCE };
      draft = opened;
      void element.updateComplete.then(() => {
        const shown = dialog();
        if (draft === opened && shown)
          opened.close = openModal(shortcuts, shown, { layer: 'keywright.chooser', onClose: close });
      });
    },
    render() {
      if (!draft) return nothing;
      const { text } = host;
      const { press, query, limit } = draft;
      const commands = found(query);
      const keys = keysAt(press);
      const heading = text.keyboardAssign(keys ? tryKeys(keymapOf(shortcuts), keys).explanation.label : press.code);
      const onSubmit = (event: Event): void => {
        event.preventDefault();
        if (query.trim() && commands[0]) choose(commands[0], press);
      };
      const row = (command: Command): unknown => html`<li>
        <button type="button" class="quiet" @click=${() => choose(command, press)}>
          <span class="own-text">${command.definition.title}</span> <span class="muted own-text">${command.definition.category}</span>
        </button></li>`;
      return html`<dialog class="recording chooser" part="dialog" aria-labelledby="chooser-heading">
        <h2 id="chooser-heading">${heading}</h2>
        <form @submit=${onSubmit} @keydown=${move}>
          <input type="search" autocomplete="off" spellcheck="false" aria-label=${heading} placeholder=${text.keyboardFindCommand}
            @input=${({ target }: Event) => update({ query: (target as HTMLInputElement).value, limit: AT_ONCE })} />
          <ul class="chooser-list">
            ${commands.slice(0, limit).map(row)}
            ${
              commands.length > limit
                ? html`<li><button type="button" class="quiet" @click=${() => update({ limit: limit + AT_ONCE })}>${text.showMore(commands.length - limit)}</button></li>`
                : nothing
            }
          </ul>
        </form>
        <div class="recording-actions">
          <p class="muted" role="status">${commands.length ? text.found(commands.length) : text.nothingFound}</p>
          <button type="button" part="button" @click=${close}>${text.recordingCancel}</button>
        </div>
      </dialog>`;
    },
    dispose: close,
  };
}
