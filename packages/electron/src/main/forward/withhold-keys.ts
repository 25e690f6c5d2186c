import type { Event, Input, WebContents } from 'electron';
import type { Runtime } from '../runtime/runtime.ts';

type InputListener<Result> = (event: Event, input: Input) => Result;

/** Keeps keys from a page, or only from the menu behind it. */
export interface Withholding {
  /** Makes a listener of `before-input-event`, which keeps from the page and the menu each key that `takes` takes. */
  fromPage(takes: InputListener<boolean>): InputListener<void>;
  /** Says of the key that is on its way whether the menu must not act on it, should the page leave it alone. */
  fromMenu(isWithheld: boolean): void;
  close(): void;
}

export function withholdKeys(runtime: Runtime, contents: WebContents): Withholding {
  let reopening: ReturnType<typeof setImmediate> | undefined;
  let isReopening = false;
  let isMenuMuted = false;

  // After a prevented keydown, Chromium drops every keyup until some keydown has gone through. One without a key does.
  const reopen = (): void => {
    isReopening = true;
    try {
      contents.sendInputEvent({ type: 'keyDown', keyCode: '' });
    } catch {
      // Electron's typings ask for a key. Should a version insist, holds still end by their time limit.
    } finally {
      isReopening = false;
    }
  };
  const fromMenu: Withholding['fromMenu'] = (isWithheld) => {
    // A recorder mutes the menu by the same switch.
    if (isWithheld === isMenuMuted || runtime.isRecording() || contents.isDestroyed()) return;
    isMenuMuted = isWithheld;
    contents.setIgnoreMenuShortcuts(isWithheld);
  };

  return {
    fromMenu,
    fromPage: (takes) => (event, input) => {
      if (isReopening) return;
      clearImmediate(reopening);
      if (!takes(event, input)) return;
      event.preventDefault();
      // Not at once, which would let the key's character through.
      if (input.type !== 'keyUp') reopening = setImmediate(reopen);
    },
    close() {
      clearImmediate(reopening);
      fromMenu(false);
    },
  };
}
