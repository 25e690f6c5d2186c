import * as electron from 'electron';
import type { GlobalStatus, Keymap } from '../../../../core/src/internal.ts';
import { hasFocusedWindow } from '../ipc/pages.ts';
import { hostWayland } from '../layout/wayland.ts';
import type { Runtime } from '../runtime.ts';
import { createGrabs, type Outcome } from './grabs.ts';
import { planGlobals, type Wish } from './plan.ts';

/** How often a taken key is asked for again, for an app that has no window to get focus. */
const RETRY_MS = 10_000;

function statusOf(outcome: Outcome, label: string, doubt: string | undefined): Omit<GlobalStatus, 'id' | 'keys'> {
  if (outcome === 'held') return doubt ? { status: 'unconfirmed', reason: doubt } : { status: 'ok' };
  if (outcome === 'taken') return { status: 'taken', reason: `Another app or the system uses ${label}.` };
  if (outcome === 'own') return { status: 'taken', reason: `This app uses ${label} for something else.` };
  if (outcome === 'suspended') return { status: 'taken', reason: 'This app has suspended its global shortcuts.' };
  const reason =
    outcome === 'no-letter'
      ? `X11 needs a Latin layout to make ${label} global. Add one, or choose a digit or a function key.`
      : `The system refused ${label}: ${outcome.error}`;
  return { status: 'unsupported', reason };
}

/** Keeps the keys of global commands registered with the OS, and publishes how each fares. Returns its undo. */
export function keepGlobalShortcuts(
  runtime: Runtime,
  publish: (statuses: readonly GlobalStatus[]) => void,
): () => void {
  if (!runtime.commands.some(({ definition }) => definition.global)) return () => {};
  const { app, globalShortcut } = electron;
  const wayland = hostWayland();
  let applied: { keymap: Keymap; isRecording: boolean } | undefined;
  let wishes: readonly Wish[] = [];
  let retry: NodeJS.Timeout | undefined;

  // The OS keeps a grabbed press from the page, so in the app's own window it stands for every command on that press.
  const onPress = (accelerator: string): void => {
    const hasFocus = hasFocusedWindow();
    const wish = wishes.find((wish) => 'grab' in wish && wish.grab.accelerator === accelerator);
    if (!wish || !('grab' in wish)) return;
    wish.contenders.some((id) => (hasFocus || runtime.require(id).definition.global) && runtime.run(id));
  };
  const grabs = createGrabs(globalShortcut, onPress, wayland);

  const apply = (): void => {
    clearTimeout(retry);
    const keymap = runtime.keymap();
    if (keymap !== applied?.keymap) wishes = planGlobals(keymap, wayland);
    applied = { keymap, isRecording: runtime.isRecording() };
    const wanted = applied.isRecording ? [] : wishes.flatMap((wish) => ('grab' in wish ? wish.grab : []));
    grabs.keepOnly(wanted, keymap);
    // The statuses stay as they are, so that the Settings page does not flicker.
    if (applied.isRecording) return;

    const statuses = wishes.map((wish): GlobalStatus => {
      if (!('grab' in wish)) return wish;
      const { id, keys, grab, label } = wish;
      return { id, keys, ...statusOf(grabs.take(grab, keymap), label, grab.doubt) };
    });
    if (statuses.some(({ status }) => status === 'taken')) retry = setTimeout(apply, RETRY_MS).unref();
    publish(statuses);
  };

  const unsubscribe = runtime.subscribe(() => {
    if (runtime.keymap() !== applied?.keymap || runtime.isRecording() !== applied.isRecording) apply();
  });
  const stop = (): void => {
    unsubscribe();
    clearTimeout(retry);
    stopRetrying();
    app.off('quit', stop);
    grabs.keepOnly([], runtime.keymap());
  };
  // The user may just have closed the app that had a key.
  const stopRetrying = runtime.pages.onFocus(apply);
  // `will-quit` can be cancelled, and `quit` cannot.
  app.on('quit', stop);
  apply();
  return stop;
}
