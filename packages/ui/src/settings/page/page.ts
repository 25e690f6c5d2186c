import type { OptionsStrings } from '../options/strings.ts';
import type { PanelHost } from '../panel.ts';
import type { PageStrings } from '../strings.ts';
import type { SettingsModel } from './model.ts';

/** What the page's own parts get from the element: all that a panel gets, and the model. */
export interface PageHost extends PanelHost<PageStrings & OptionsStrings> {
  readonly model: SettingsModel;
  /** Once an edit is saved, announces `message` and shows `shown`, which defaults to it. A failure shows instead. */
  report(saving: Promise<boolean>, message: string, shown?: string): Promise<boolean>;
}
