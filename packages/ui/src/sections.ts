import type { CheatsheetStrings } from './cheatsheet/strings.ts';
import type { HintsStrings } from './hints/strings.ts';
import type { LayoutOfferStrings } from './layout-offer/strings.ts';
import type { PaletteWords } from './palette/element/strings.ts';
import type { SequenceStrings } from './sequence/strings.ts';
import type { DiagnosisWords } from './settings/diagnosis/strings.ts';
import type { KeyboardStrings } from './settings/keyboard/strings.ts';
import type { OptionsStrings } from './settings/options/strings.ts';
import type { PreferenceStrings } from './settings/preference/strings.ts';
import type { PresetStrings } from './settings/presets/strings.ts';
import type { RecordingStrings } from './settings/recording/strings.ts';
import type { PageWords } from './settings/strings.ts';
import type { TransferText } from './settings/transfer/strings.ts';

/** The sections of a locale that the elements read. Each one's English is beside its type. */
export type UiSections = {
  readonly settings: PageWords;
  readonly recorder: Required<RecordingStrings>;
  readonly bindingOptions: Required<OptionsStrings>;
  readonly presets: Required<PresetStrings>;
  readonly preference: Required<PreferenceStrings>;
  readonly keyboard: Required<KeyboardStrings>;
  readonly diagnosis: DiagnosisWords;
  readonly transfer: TransferText;
  /** The English of `recent`, `commands`, `useValue` and the command's own words is in `palette/defaults.ts`. */
  readonly palette: PaletteWords;
  readonly cheatsheet: CheatsheetStrings;
  readonly hints: HintsStrings;
  readonly sequence: Required<SequenceStrings>;
  readonly layoutOffer: LayoutOfferStrings;
};
