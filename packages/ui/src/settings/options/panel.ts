import { nothing } from 'lit';
import {
  allowsGlobal,
  type BindingEntry,
  type Command,
  claimOf,
  isGlobal,
  isSameData,
  type Keymap,
  readableCondition,
} from '../../../../core/src/internal.ts';
import { declarationsOf } from '../../../../renderer/src/internal.ts';
import { openModal } from '../../base/modal.ts';
import { type BindingRef, findBinding } from '../binding-ref.ts';
import { argsText } from '../binding-words.ts';
import type { Panel, PanelHost } from '../panel.ts';
import type { OpenOptions } from '../recording/panel.ts';
import type { ReservedKeys } from '../recording/reserved-keys.ts';
import { type KeyReview, reviewKeys } from '../recording/review.ts';
import type { RecordingStrings } from '../recording/strings.ts';
import { reworded } from '../spoken.ts';
import type { PageStrings } from '../strings.ts';
import { type Choice, choicesFor, conditionOfChoices, toggled, wordsOf } from './choices.ts';
import { namesFor, type Typed, withName } from './completion.ts';
import { contextNames, reviewCondition } from './conditions.ts';
import type { OptionsStrings } from './strings.ts';
import { type OptionsActions, optionsDialog } from './view.ts';

/** One thing that a command can do. */
type Action = Pick<BindingEntry, 'args' | 'title'>;

interface Draft {
  readonly command: Command;
  readonly binding: BindingRef | undefined;
  readonly keys: string;
  /** The binding's own comes first. */
  readonly actions: readonly Action[];
  action: number;
  typed: Typed;
  /** Empty while the condition is written as code. */
  choices: readonly Choice[];
  global: boolean;
  /** The binding's own `global`, which stays unless the box is changed. */
  bindingGlobal: boolean | undefined;
  refusals: number;
  close?: () => void;
}

function actionsOf(keymap: Keymap, command: Command, edited: BindingEntry | undefined): Action[] {
  const entries = [edited, ...[...command.defaults, ...keymap.unmovedBindingsOf(command.id)].map(({ entry }) => entry)];
  return entries
    .filter((entry, index) => entries.findIndex((other) => isSameData(other?.args, entry?.args)) === index)
    .map((entry) => ({ args: entry?.args, title: entry?.title }));
}

/** The dialog for what a binding has besides keys: its condition, its arguments, and whether it is global. */
export function createOptionsPanel(
  host: PanelHost<OptionsStrings & RecordingStrings & PageStrings>,
  getReserved: () => ReservedKeys | undefined,
): Panel & { open: OpenOptions } {
  const { shortcuts, element } = host;
  const { keymap } = declarationsOf(shortcuts);
  let draft: Draft | undefined;

  const field = (): HTMLInputElement | null => element.renderRoot.querySelector('#options-when');
  const titleIn = ({ command, actions, action }: Draft): string => actions[action]?.title ?? command.definition.title;
  const reviewOf = ({ command, keys, binding, actions, action, bindingGlobal }: Draft, when: string): KeyReview =>
    reviewKeys(shortcuts, command.id, keys, binding, getReserved(), {
      ...actions[action],
      when,
      global: bindingGlobal,
    });
  const update = (change: Partial<Draft>): void => {
    if (draft) Object.assign(draft, change);
    element.requestUpdate();
  };

  const act: OptionsActions = {
    type({ value: text, selectionStart }) {
      update({
        typed: { text, caret: selectionStart ?? text.length },
        ...(text !== draft?.typed.text && { refusals: 0 }),
      });
    },
    insert(name) {
      if (!draft) return;
      const typed = withName(draft.typed, name, contextNames(shortcuts));
      update({ typed, refusals: 0 });
      field()?.focus();
      void element.updateComplete.then(() => field()?.setSelectionRange(typed.caret, typed.caret));
    },
    tick(when) {
      const choices = toggled(draft?.choices ?? [], when);
      const text = conditionOfChoices(choices);
      update({ choices, typed: { text, caret: text.length } });
    },
    write() {
      update({ choices: [] });
      void element.updateComplete.then(() => field()?.focus());
    },
    choose: (action) => update({ action }),
    setGlobal(global) {
      update({ global, bindingGlobal: global === Boolean(draft?.command.definition.global) ? undefined : global });
    },
    save(how) {
      if (!draft) return;
      if (reviewCondition(shortcuts, draft.command.id, draft.typed.text).error) {
        update({ refusals: draft.refusals + 1 });
        field()?.focus();
        return;
      }
      const { text } = host;
      const review = reviewOf(draft, draft.typed.text);
      const title = titleIn(draft);
      const losers = how === 'reassign' ? review.conflicts.map(({ title }) => title) : [];
      const outcome = (keys: string): string =>
        `${text.optionsSaved(title, keys)}${losers.length ? ` ${text.recordingTakenFrom(losers)}` : ''}`;
      const spoken = outcome(reworded(text, 'spokenKeys', review.spoken));
      act.close();
      void host.apply(review[how], spoken, outcome(review.explanation.label));
    },
    close() {
      const closing = draft;
      draft = undefined;
      closing?.close?.();
      element.requestUpdate();
    },
  };

  return {
    open(id, ref, recorded) {
      const command = keymap().require(id);
      const binding = findBinding(keymap(), id, ref);
      const keys = recorded ?? binding?.keys;
      act.close();
      if (!keys) return;
      const text = binding?.entry?.when ?? '';
      const opened: Draft = {
        command,
        binding: ref,
        keys,
        actions: actionsOf(keymap(), command, binding?.entry),
        action: 0,
        typed: { text, caret: text.length },
        choices: choicesFor(keymap(), text),
        global: binding ? isGlobal(binding) : Boolean(command.definition.global),
        bindingGlobal: binding?.entry?.global,
        refusals: 0,
      };
      draft = opened;
      void element.updateComplete.then(() => {
        const dialog = element.renderRoot.querySelector<HTMLDialogElement>('dialog.options');
        if (draft !== opened || !dialog) return;
        opened.close = openModal(shortcuts, dialog, { layer: 'keywright.options', onClose: act.close });
        field()?.setSelectionRange(text.length, text.length);
      });
    },
    render() {
      if (draft && !keymap().command(draft.command.id)) act.close();
      if (!draft) return nothing;
      const { text } = host;
      const { command, typed, actions, action, refusals } = draft;
      const condition = reviewCondition(shortcuts, command.id, typed.text);
      const nameOf = ({ args, title }: Action): string =>
        title ??
        (args === undefined ? command.definition.title : text.titleWithArgs(command.definition.title, argsText(args)));
      const mayBeGlobal =
        allowsGlobal(command) ||
        command.defaults.some(({ entry }) => entry?.global && isSameData(entry.args, actions[action]?.args));
      const view = {
        title: titleIn(draft),
        when: typed.text,
        condition,
        commandCondition: readableCondition(claimOf(command), keymap().contextTitles, keymap().locale),
        names: namesFor(typed, contextNames(shortcuts)),
        choices: draft.choices.map((choice) => ({ ...choice, words: wordsOf(keymap(), choice.when) ?? choice.when })),
        refusals,
        actions: actions.map(nameOf),
        action,
        global: mayBeGlobal ? draft.global : undefined,
        review: reviewOf(draft, condition.error ? '' : typed.text),
      };
      return optionsDialog(view, act, text);
    },
    dispose: act.close,
  };
}
