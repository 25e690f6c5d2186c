/** The words of the preset chooser. */
export interface PresetStrings {
  presetCurrent?(title: string): string;
  presetHint?: string;
  presetChoose?: string;
  presetHeading?: string;
  /** The name of the app's own defaults. */
  presetNone?: string;
  presetInUse?: string;
  presetPreview?: string;
  presetSummary?(changes: number, kept: number, conflicts: number): string;
  presetChanges?: string;
  presetKept?: string;
  presetConflicts?: string;
  /** What a screen reader hears between the keys before and the keys after. */
  presetBecomes?: string;
  presetNoKeys?: string;
  presetMore?(count: number): string;
  presetApply?: string;
  presetCancel?: string;
  presetApplied?(title: string): string;
}

const some = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const PRESET_STRINGS: Required<PresetStrings> = {
  presetCurrent: (title) => `Preset: ${title}`,
  presetHint: 'A preset is another set of default shortcuts. Your own changes stay.',
  presetChoose: 'Choose preset…',
  presetHeading: 'Choose a preset',
  presetNone: 'Standard',
  presetInUse: 'These are the defaults that you have now.',
  presetPreview: 'Preview',
  presetSummary: (changes, kept, conflicts) =>
    [
      changes ? `${some(changes, 'command')} would change.` : 'No command would change.',
      kept && `${some(kept, 'command')} would keep your keys.`,
      conflicts && `There would be ${some(conflicts, 'new conflict')}.`,
    ]
      .filter(Boolean)
      .join(' '),
  presetChanges: 'Changes',
  presetKept: 'Your own keys stay',
  presetConflicts: 'New conflicts',
  presetBecomes: 'becomes',
  presetNoKeys: 'No shortcut',
  presetMore: (count) => `And ${count} more.`,
  presetApply: 'Apply',
  presetCancel: 'Cancel',
  presetApplied: (title) => `The preset is now ${title}. Undo takes this back.`,
};
