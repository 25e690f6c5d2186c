import { english } from '../../base/english.ts';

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
  /** Up to three sentences. Those on `kept` and `conflicts` are left out for 0. */
  presetSummary?(changes: number, kept: number, conflicts: number): string;
  /** This and the next two are headings in the preview. */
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
      changes
        ? english.plural(changes, { one: '# command would change.', other: '# commands would change.' })
        : 'No command would change.',
      kept &&
        english.plural(kept, { one: '# command would keep your keys.', other: '# commands would keep your keys.' }),
      conflicts &&
        english.plural(conflicts, { one: 'There would be # new conflict.', other: 'There would be # new conflicts.' }),
    ]
      .filter(Boolean)
      .join(' '),
  presetChanges: 'Changes',
  presetKept: 'Your own keys stay',
  presetConflicts: 'New conflicts',
  presetBecomes: 'becomes',
  presetNoKeys: 'No shortcut',
  presetMore: (count) => `And ${english.number(count)} more.`,
  presetApply: 'Apply',
  presetCancel: 'Cancel',
  presetApplied: (title) => `The preset is now ${title}.`,
};
