/** The words of the dialog for a binding's condition and options. */
export interface OptionsStrings {
  /** The dialog's heading, and the name of the button that opens it. */
  optionsFor?(title: string, keys?: string): string;
  optionsCondition?: string;
  optionsConditionHint?: string;
  optionsAlways?: string;
  optionsMeaning?(condition: string): string;
  optionsCommandCondition?(condition: string): string;
  optionsUnknownName?(name: string): string;
  optionsNeverHolds?: string;
  optionsNames?: string;
  optionsMoreNames?(count: number): string;
  optionsAction?: string;
  optionsGlobal?: string;
  optionsSaved?(title: string, keys: string): string;
}

export const OPTIONS_STRINGS: Required<OptionsStrings> = {
  optionsFor: (title, keys) => `Options for ${title}${keys ? `: ${keys}` : ''}`,
  optionsCondition: 'Works only when',
  optionsConditionHint: 'Join names with && for “and”, or || for “or”. Put ! before one for “not”.',
  optionsAlways: 'No condition',
  optionsMeaning: (condition) => `Works when ${condition}.`,
  optionsCommandCondition: (condition) => `The command itself works only when ${condition}.`,
  optionsUnknownName: (name) => `This app is not known to use the name “${name}”.`,
  optionsNeverHolds: 'This condition can never hold, so the shortcut would do nothing.',
  optionsNames: 'Add a name',
  optionsMoreNames: (count) => `Type to find ${count} more.`,
  optionsAction: 'Action',
  optionsGlobal: 'Also works while another app has focus',
  optionsSaved: (title, keys) => `Saved the options of ${keys} for ${title}.`,
};
