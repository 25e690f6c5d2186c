import type { Event, Input, KeyboardEvent, MenuItem } from 'electron';
import * as electron from 'electron';
import { canonicalKeys, type Press } from '../../../../core/src/internal.ts';
import { hasFocusedWindow } from '../ipc/pages.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { inEveryContents, listenTo } from '../system/every-contents.ts';

/**
 * macOS fires an accelerator for any key that a page did not prevent, and Electron reports choosing the item with Enter
 * in just the same way. What tells them apart is order: a key reaches a page first, and choosing opens the menu first.
 */
export interface Echoes {
  /** The `code` of the press that a page has had and that fired this item, if one may have. `press` is its label's. */
  pressBehind(item: MenuItem, event: KeyboardEvent | undefined, press: Press | undefined): string | undefined;
  dispose(): void;
}

/** Whether the user has given the item another key in System Settings. No page knows of that one. */
function hasUserKey({ accelerator, userAccelerator }: MenuItem): boolean {
  if (!userAccelerator) return false;
  try {
    const [shown, chosen] = [accelerator, userAccelerator].map((keys) => canonicalKeys(keys).replace('meta', 'mod'));
    return shown?.split('+').sort().join() !== chosen?.split('+').sort().join();
  } catch {
    return true;
  }
}

/** Listens in every page, frame and webview of the app. */
export function watchEchoes(runtime: Pick<Runtime, 'watch'>): Echoes {
  const { systemPreferences } = electron;
  /** The last chord on each key, since a menu opened or focus moved. */
  const chords = new Map<string, { event: Event; input: Input }>();
  const forget = (): void => chords.clear();

  const onInput = (event: Event, input: Input): void => {
    const isChord = input.meta || input.control || /^F\d/.test(input.code);
    if (isChord && input.type !== 'keyUp') chords.set(input.code, { event, input });
  };
  const unlisten = inEveryContents((contents) => listenTo(contents, { 'before-input-event': onInput, blur: forget }));
  // Most releases of Electron emit `menu-will-show` on macOS only for pop-ups.
  const subscription = systemPreferences.subscribeLocalNotification('NSMenuDidBeginTrackingNotification', forget);
  const unwatch = runtime.watch(['focus'], forget);

  return {
    pressBehind(item, event, press) {
      if (!press || !event?.triggeredByAccelerator || !hasFocusedWindow()) return undefined;
      const character = item.accelerator?.split('+').at(-1)?.replace('Plus', '+').toLowerCase();
      // The modifiers of `event` are those of the newest event, which behind a slow page is not the press.
      const found = [...chords.values()].find(
        ({ event: { defaultPrevented }, input }) =>
          !defaultPrevented &&
          (input.code === press.code || input.key.toLowerCase() === character) &&
          input.meta === press.meta &&
          input.control === press.ctrl &&
          input.alt === press.alt,
      );
      return found && !hasUserKey(item) ? found.input.code : undefined;
    },
    dispose() {
      unwatch();
      systemPreferences.unsubscribeLocalNotification(subscription);
      unlisten();
    },
  };
}
