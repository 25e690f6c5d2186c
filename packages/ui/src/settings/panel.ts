import type { ReactiveControllerHost } from 'lit';
import type { Press, SettingsEdit } from '../../../core/src/internal.ts';
import type { Shortcuts } from '../../../renderer/src/internal.ts';

/** What a panel of the Settings page gets from the element. A panel renders into the element's own shadow root. */
export interface PanelHost<Strings> {
  readonly element: ReactiveControllerHost & HTMLElement & { readonly renderRoot: HTMLElement | DocumentFragment };
  /** The element renders again whenever its state changes. */
  readonly shortcuts: Shortcuts;
  /** The element's words, with the app's replacements. */
  readonly text: Required<Strings>;
  /**
   * Applies one edit that Undo takes back, and announces `message`, which names keys in words. An element that also shows
   * the message shows `shown`. Resolves with whether it was saved.
   */
  apply(edit: SettingsEdit, message: string, shown?: string): Promise<boolean>;
  /** The press that the list is filtered by, if any. */
  readonly press: Press | null;
  /** Shows only the commands that this press starts; `null` shows all again. */
  filterByPress(press: Press | null): void;
  /** Says something through the element's live region. */
  announce(message: string): void;
}

/** A part of the Settings page. It lives as long as the element works on one registry. */
export interface Panel {
  render(): unknown;
  dispose(): void;
}
