import type { OptionsStrings } from '../options/strings.ts';
import type { PanelHost } from '../panel.ts';
import type { PageStrings } from '../strings.ts';
import type { SettingsModel } from './model.ts';

/** What the page's own parts get from the element: all that a panel gets, and the model. */
export interface PageHost extends PanelHost<PageStrings & OptionsStrings> {
  readonly model: SettingsModel;
  /** Announces `message` once an edit is saved. A failure shows in the banner instead. */
  report(saving: Promise<boolean>, message: string): Promise<boolean>;
}
