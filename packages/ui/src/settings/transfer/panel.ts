import { html, nothing, type TemplateResult } from 'lit';
import {
  errorInWords,
  filePhrase,
  inWords,
  type Keymap,
  LIMITS,
  messageOf,
  type Phrase,
} from '../../../../core/src/internal.ts';
import { keymapOf } from '../../../../renderer/src/internal.ts';
import { moveCaretInto } from '../../base/modal.ts';
import { reword } from '../../base/reword.ts';
import { grammarIn } from '../../base/words.ts';
import type { Panel, PanelHost } from '../panel.ts';
import type { ReservedKeys } from '../recording/reserved-keys.ts';
import type { RecordingStrings } from '../recording/strings.ts';
import { exportSettings } from './export.ts';
import { type ImportPreview, previewImport } from './import.ts';
import { type Paging, previewView } from './preview-view.ts';
import type { TransferText } from './strings.ts';

export { TRANSFER_STRINGS } from './strings.ts';
export { transferStyles } from './styles.ts';

/** The chosen file, and its preview or the reason that it has none. */
interface Chosen {
  readonly name: string;
  readonly rows: Map<string, number>;
  bytes?: Uint8Array;
  /** Why there are no bytes. */
  unreadable?: Phrase;
  outcome?: ImportPreview | string;
  /** What the outcome was worked out from. */
  basis?: { keymap: Keymap; version: number };
}

function summaryOf({ format, imported, total, neverActive = 0 }: ImportPreview, text: TransferText): string {
  return [
    text.transferSummary(imported - neverActive, total),
    ...(neverActive ? [text.transferNeverActive(neverActive)] : []),
    format === 'vscode' ? text.transferFromVscode : text.transferReplaces,
  ].join(' ');
}

/** Export, the choice of a file to import, and the dialog that previews it. */
export function createTransferPanel(
  host: PanelHost<TransferText & RecordingStrings>,
  getCommandMap: () => Record<string, string> | undefined,
  getReserved: () => ReservedKeys | undefined,
): Panel & { download(): void; choose(): void } {
  const { element, shortcuts } = host;
  const find = <E extends Element>(selector: string): E | null => element.renderRoot.querySelector<E>(selector);
  let chosen: Chosen | undefined;
  let latest: File | undefined;
  let popLayer: (() => void) | undefined;
  let exportUrl = '';

  const download = (): void => {
    // The address must outlive the click, for as long as a save dialog may be open.
    URL.revokeObjectURL(exportUrl);
    exportUrl = URL.createObjectURL(new Blob([exportSettings(shortcuts)], { type: 'application/json' }));
    const link = element.ownerDocument.createElement('a');
    Object.assign(link, { href: exportUrl, download: host.text.transferFileName }).click();
  };

  /** Another window may change the settings, or the user the layout, while the preview is open. */
  const outcomeOf = (file: Chosen): ImportPreview | string => {
    const keymap = keymapOf(shortcuts);
    if (file.bytes && (file.basis?.keymap !== keymap || file.basis.version !== keymap.version)) {
      file.basis = { keymap, version: keymap.version };
      try {
        file.outcome = previewImport(shortcuts, file.bytes, getCommandMap(), host.text, {
          reservedKeys: getReserved(),
          recordingText: host.text,
        });
      } catch (error) {
        file.outcome = errorInWords(error, keymap.locale);
      }
    }
    return file.outcome ?? host.text.transferUnreadable(inWords(file.unreadable ?? '', shortcuts.getState().locale));
  };

  const close = (): void => {
    const wasOpen = chosen;
    chosen = undefined;
    latest = undefined;
    find<HTMLDialogElement>('.transfer-dialog')?.close();
    popLayer?.();
    popLayer = undefined;
    if (wasOpen) find<HTMLElement>('.menu-button')?.focus();
    element.requestUpdate();
  };

  const open = async ({ target }: Event): Promise<void> => {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    if (!file) return;
    latest = file;
    // Otherwise the same file, once mended, could not be chosen again.
    input.value = '';
    const next: Chosen = { name: file.name, rows: new Map() };
    try {
      // One byte over the limit is enough to refuse a file of any size.
      next.bytes = new Uint8Array(await file.slice(0, LIMITS.bytes + 1).arrayBuffer());
    } catch (error) {
      // The browser's message is English, so other languages give the error's name.
      const named = filePhrase('system', { error: (error as Error).name });
      next.unreadable = Object.assign(named, { english: messageOf(error) });
    }
    if (latest !== file) return;
    chosen = next;
    element.requestUpdate();
    await element.updateComplete;
    const dialog = find<HTMLDialogElement>('.transfer-dialog');
    if (chosen !== next || !dialog) return;
    popLayer ??= shortcuts.pushLayer('keywright-import', { modal: true });
    if (!dialog.open) dialog.showModal();
    find<HTMLElement>('.transfer-cancel')?.focus();
    moveCaretInto(dialog);
  };

  const choose = (): void => find<HTMLInputElement>('.transfer-file')?.click();

  const dialog = (file: Chosen): TemplateResult => {
    const { text } = host;
    const outcome = outcomeOf(file);
    const preview = typeof outcome === 'string' ? undefined : outcome;
    const paging: Paging = {
      get: (list) => file.rows.get(list),
      set(list, rows) {
        file.rows.set(list, rows);
        element.requestUpdate();
      },
    };
    const canApply =
      preview && (preview.changes.length > 0 || preview.matchByTypedKey !== undefined || preview.preset !== undefined);
    const confirm = (): void => {
      close();
      if (preview) void host.apply(preview.edit, text.transferDone(file.name));
    };
    return html`<dialog class="transfer-dialog ${preview ? '' : 'transfer-failed'}" part="dialog import-dialog"
      aria-labelledby="transfer-title" aria-describedby="transfer-summary" @close=${() => chosen === file && close()}>
      <div class="transfer-head">
        <h2 id="transfer-title">${preview ? text.transferTitle : text.transferFailedTitle}</h2>
        <p class="muted"><b dir="auto">${file.name}</b></p>
        <p id="transfer-summary" class="muted" aria-live="polite">${
          preview ? summaryOf(preview, text) : html`${reword('sentence', String(outcome))} ${text.transferUntouched}`
        }</p>
      </div>
      ${
        preview
          ? html`<div class="transfer-body" role="group" tabindex="0" aria-label=${text.transferDetails}>${previewView(preview, text, paging, grammarIn(shortcuts.getState().locale))}</div>`
          : nothing
      }
      <div class="transfer-foot">
        <button type="button" class="transfer-cancel" part="button" aria-describedby="transfer-title transfer-summary"
          @click=${close}>${canApply ? text.transferCancel : text.transferClose}</button>
        <button type="button" class="primary" part="button" @click=${canApply ? confirm : choose}>${
          canApply ? text.transferConfirm : text.transferChooseAnother
        }</button>
      </div>
    </dialog>`;
  };

  return {
    download,
    choose,
    render: () => html`
      <input class="transfer-file" type="file" accept=".json,.jsonc,application/json" hidden @change=${open} />
      ${chosen ? dialog(chosen) : nothing}`,
    dispose() {
      close();
      URL.revokeObjectURL(exportUrl);
    },
  };
}
