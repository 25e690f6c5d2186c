import { english } from '../../base/english.ts';

/** The words of the dialog for a binding's condition and options. */
export interface OptionsStrings {
  /** The dialog's heading, and the name of the button that opens it. `keys` is given when the command has several. */
  optionsFor?(title: string, keys?: string): string;
  /** The label of the field for a condition. */
  optionsCondition?: string;
  /** A button that goes from ticking conditions in words to writing one as code. */
  optionsWrite?: string;
  optionsConditionHint?: string;
  /** That field's placeholder. */
  optionsAlways?: string;
  /** `condition` is a phrase such as "in the editor and not typing". */
  optionsMeaning?(condition: string): string;
  /** `condition` is such a phrase, or code. */
  optionsCommandCondition?(condition: string): string;
  optionsUnknownName?(name: string): string;
  optionsNeverHolds?: string;
  /** Names the buttons that each put a context name into the condition. */
  optionsNames?: string;
  optionsMoreNames?(count: number): string;
  /** The label of a choice among the things that a command can do. */
  optionsAction?: string;
  optionsGlobal?: string;
  optionsSaved?(title: string, keys: string): string;
}

export const OPTIONS_STRINGS: Required<OptionsStrings> = {
  optionsFor: (title, keys) => `Options for ${title}${keys ? `: ${keys}` : ''}`,
  optionsCondition: 'Works only when',
  optionsConditionHint: 'Join names with && for “and”, or || for “or”. Put ! before one for “not”.',
  optionsWrite: 'Write your own condition…',
  optionsAlways: 'No condition',
  optionsMeaning: (condition) => `Works when ${condition}.`,
  optionsCommandCondition: (condition) => `The command itself works only when ${condition}.`,
  optionsUnknownName: (name) => `This app is not known to use the name “${name}”.`,
  optionsNeverHolds: 'This is never the case, so the shortcut would do nothing.',
  optionsNames: 'Add a name',
  optionsMoreNames: (count) => `Type to find ${english.number(count)} more.`,
  optionsAction: 'Action',
  optionsGlobal: 'Also works while you use another app',
  optionsSaved: (title, keys) => `Saved the options of ${keys} for ${title}.`,
};
