import { nothing } from 'lit';
import { claimOf, modsOf, SHIFT, titleOf } from '../../../../core/src/internal.ts';
import { createRecorder, keymapOf, listeningOf } from '../../../../renderer/src/internal.ts';
import { moveCaretInto } from '../../base/modal.ts';
import { type BindingRef, findBinding } from '../binding-ref.ts';
import type { Panel, PanelHost } from '../panel.ts';
import { reworded } from '../spoken.ts';
import type { ReservedKeys } from './reserved-keys.ts';
import { type KeyReview, reviewKeys } from './review.ts';
import type { RecordingStrings } from './strings.ts';
import { type RecordingActions, recordingDialog } from './view.ts';

export { RECORDING_STRINGS } from './strings.ts';
export { recordingStyles } from './styles.ts';

/** The recorder dialog. */
export interface RecordingPanel extends Panel {
  /** Records one more binding for a command, or one in place of `replacing`. */
  open(id: string, replacing?: BindingRef): void;
}

interface Draft {
  readonly id: string;
  readonly title: string;
  readonly replacing: BindingRef | undefined;
  readonly popLayer: () => void;
  keys: string;
  asking: boolean;
}

/** Goes on to a binding's other fields, with the keys that have been recorded for it. */
export type OpenOptions = (id: string, binding: BindingRef | undefined, keys?: string) => void;

/** The recorder listens while its field has focus. Tab leaves the field, so the buttons work by keyboard too. */
export function createRecordingPanel(
  host: PanelHost<RecordingStrings>,
  getReserved: () => ReservedKeys | undefined = () => undefined,
  openOptions?: OpenOptions,
): RecordingPanel {
  const { shortcuts, element } = host;
  const { input } = listeningOf(shortcuts);
  const recorder = createRecorder(shortcuts);
  let draft: Draft | undefined;
  /** Undoes the current spell of listening, and tells it apart from an earlier one. */
  let stopIntercepting: (() => void) | undefined;

  const find = (selector: string): HTMLElement | null => element.renderRoot.querySelector(selector);
  const dialog = (): HTMLDialogElement | null => element.renderRoot.querySelector('dialog.recording');
  const review = (): KeyReview | undefined =>
    draft?.keys && keymapOf(shortcuts).command(draft.id)
      ? reviewKeys(shortcuts, draft.id, draft.keys, draft.replacing, getReserved())
      : undefined;

  const unsubscribe = recorder.subscribe(({ listening, keys }) => {
    if (draft && listening) draft.keys = keys;
    element.requestUpdate();
  });

  const resume = (): void => {
    const field = find('.recording-field');
    field?.focus();
    if (field) moveCaretInto(field);
    act.listen();
  };

  const act: RecordingActions = {
    listen() {
      if (!draft || stopIntercepting) return;
      const { id, keys } = draft;
      draft.asking = false;
      const result = recorder.start({ id });
      const spell = input.intercept((event) => event.key === 'Tab' && !(modsOf(event) & ~SHIFT));
      stopIntercepting = spell;
      if (keys) recorder.add(keys);
      void result.then((confirmed) => {
        if (stopIntercepting === spell) act[confirmed ? 'confirm' : 'close']();
      });
    },
    stopListening() {
      stopIntercepting?.();
      stopIntercepting = undefined;
      recorder.cancel();
    },
    add(chord) {
      resume();
      recorder.add(chord);
    },
    clear() {
      resume();
      recorder.clear();
    },
    confirm() {
      act.stopListening();
      if (draft && review()?.conflicts.length) {
        draft.asking = true;
        element.requestUpdate();
        void element.updateComplete.then(() => find('.recording-reassign')?.focus());
      } else act.save('keepBoth');
    },
    save(how) {
      const result = review();
      const title = draft?.title ?? '';
      act.close();
      if (!result) return;
      const { text } = host;
      const losers = how === 'reassign' ? result.conflicts.map(({ title }) => title) : [];
      const outcome = (keys: string): string =>
        `${text.recordingSaved(title, keys)}${losers.length ? ` ${text.recordingTakenFrom(losers)}` : ''}`;
      const spoken = outcome(reworded(text, 'spokenKeys', result.spoken));
      void host.apply(result[how], spoken, outcome(result.explanation.label));
    },
    options:
      openOptions &&
      (() => {
        const opened = draft;
        act.close();
        if (opened) openOptions(opened.id, opened.replacing, opened.keys || undefined);
      }),
    close() {
      act.stopListening();
      draft?.popLayer();
      draft = undefined;
      // Closing, unlike removing, gives focus back to the button that opened it.
      dialog()?.close();
      element.requestUpdate();
    },
  };

  return {
    open(id, replacing) {
      const command = keymapOf(shortcuts).require(id);
      const title = titleOf(findBinding(keymapOf(shortcuts), id, replacing) ?? claimOf(command));
      act.close();
      const popLayer = shortcuts.pushLayer('keywright.recorder', { modal: true });
      const opened: Draft = { id, title, replacing, popLayer, keys: '', asking: false };
      draft = opened;
      void element.updateComplete.then(() => {
        if (draft !== opened) return;
        dialog()?.showModal();
        resume();
      });
    },
    render() {
      if (!draft) return nothing;
      const { text } = host;
      const { title, replacing, asking } = draft;
      const { held, listening } = recorder.getState();
      const heading = replacing === undefined ? text.recordingAdd(title) : text.recordingChange(title);
      return recordingDialog(
        { heading, review: review(), held, listening, asking, isNew: replacing === undefined },
        act,
        text,
      );
    },
    dispose() {
      act.close();
      unsubscribe();
    },
  };
}
