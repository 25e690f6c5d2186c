import { nothing } from 'lit';
import {
  type Binding,
  claimOf,
  judgeBinding,
  modsOf,
  SHIFT,
  spokenForm,
  titleOf,
} from '../../../../core/src/internal.ts';
import { createRecorderAfter, keymapOf, listeningOf, takesStep } from '../../../../renderer/src/internal.ts';
import { moveCaretInto } from '../../base/modal.ts';
import { type BindingRef, findBinding } from '../binding-ref.ts';
import type { Panel, PanelHost } from '../panel.ts';
import { reworded } from '../spoken.ts';
import { changeBindings } from './change-bindings.ts';
import type { ReservedKeys } from './reserved-keys.ts';
import { type KeyReview, reviewKeys } from './review.ts';
import type { RecordingStrings } from './strings.ts';
import { type RecordingActions, recordingDialog } from './view.ts';

export { RECORDING_STRINGS } from './strings.ts';
export { recordingStyles } from './styles.ts';

/** The recorder dialog. */
export interface RecordingPanel extends Panel {
  /** Records one more binding for a command, or one in place of `replacing`. It starts with `keys`, if given. */
  open(id: string, replacing?: BindingRef, keys?: string): void;
}

interface Draft {
  readonly id: string;
  readonly title: string;
  readonly replacing: BindingRef | undefined;
  readonly popLayer: () => void;
  keys: string;
  /** The steps that a press follows, once the user has asked for one more. */
  kept: string;
  showsMore: boolean;
}

/** Goes on to a binding's other fields, with the keys that have been recorded for it. */
export type OpenOptions = (id: string, binding: BindingRef | undefined, keys?: string) => void;

/** An Enter that opens or closes a dialog may stay down, and its repeats must not press what gets focus next. */
function ignoreHeldEnter(event: KeyboardEvent): void {
  if (!event.repeat || event.key !== 'Enter') return;
  event.preventDefault();
  event.stopPropagation();
}

/** The recorder listens while its field has focus. Tab leaves the field, so the buttons work by keyboard too. */
export function createRecordingPanel(
  host: PanelHost<RecordingStrings>,
  getReserved: () => ReservedKeys | undefined = () => undefined,
  openOptions?: OpenOptions,
): RecordingPanel {
  const { shortcuts, element } = host;
  const { input } = listeningOf(shortcuts);
  let draft: Draft | undefined;
  const recorder = createRecorderAfter(shortcuts, () => draft?.kept ?? '');
  /** Undoes the current spell of listening, and tells it apart from an earlier one. */
  let stopIntercepting: (() => void) | undefined;

  const find = (selector: string): HTMLElement | null => element.renderRoot.querySelector(selector);
  const dialog = (): HTMLDialogElement | null => element.renderRoot.querySelector('dialog.recording');
  const review = (): KeyReview | undefined =>
    draft?.keys && keymapOf(shortcuts).command(draft.id)
      ? reviewKeys(shortcuts, draft.id, draft.keys, draft.replacing, getReserved())
      : undefined;

  const replaced = (): Binding | undefined => draft && findBinding(keymapOf(shortcuts), draft.id, draft.replacing);

  element.addEventListener('keydown', ignoreHeldEnter, { capture: true });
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
      const { id, keys, kept } = draft;
      const result = recorder.start({ id });
      const spell = input.intercept((event) => event.key === 'Tab' && !(modsOf(event) & ~SHIFT));
      stopIntercepting = spell;
      if (keys) recorder.add(keys.slice(kept.length).trim());
      void result.then((confirmed) => {
        if (stopIntercepting !== spell) return;
        if (confirmed) act.save('reassign');
        else act.close();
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
    addStep() {
      if (draft) draft.kept = draft.keys;
      resume();
      element.requestUpdate();
    },
    toggleMore() {
      if (draft) draft.showsMore = !draft.showsMore;
      element.requestUpdate();
    },
    clear() {
      resume();
      if (draft) draft.kept = '';
      recorder.clear();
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
    remove() {
      const from = replaced();
      act.close();
      if (!from) return;
      const { text } = host;
      const keymap = keymapOf(shortcuts);
      const { explanation, names } = judgeBinding(keymap, from);
      const outcome = (keys: string): string => text.recordingRemoved(titleOf(from), keys);
      const spoken = outcome(reworded(text, 'spokenKeys', spokenForm(names, keymap)));
      void host.apply(changeBindings(shortcuts, [{ command: from.command, from }]), spoken, outcome(explanation.label));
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
    open(id, replacing, keys = '') {
      const command = keymapOf(shortcuts).require(id);
      const title = titleOf(findBinding(keymapOf(shortcuts), id, replacing) ?? claimOf(command));
      act.close();
      const popLayer = shortcuts.pushLayer('keywright.recorder', { modal: true });
      const opened: Draft = { id, title, replacing, popLayer, keys, kept: '', showsMore: false };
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
      const { title, replacing, keys, kept, showsMore } = draft;
      const { held, listening } = recorder.getState();
      const heading = replacing === undefined ? text.recordingAdd(title) : text.recordingChange(title);
      const from = replaced();
      const view = {
        heading,
        review: review(),
        held,
        listening,
        showsMore,
        awaitsStep: kept !== '' && kept === keys,
        takesStep: takesStep(keys),
        replaced: from && judgeBinding(keymapOf(shortcuts), from).explanation.label,
      };
      return recordingDialog(view, act, text);
    },
    dispose() {
      act.close();
      unsubscribe();
      element.removeEventListener('keydown', ignoreHeldEnter, { capture: true });
    },
  };
}
