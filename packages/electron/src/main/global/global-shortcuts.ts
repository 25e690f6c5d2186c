import * as electron from 'electron';
import type { GlobalReason, GlobalReport, Keymap } from '../../../../core/src/internal.ts';
import { type ElectronTraits, traitsOf } from '../electron-versions.ts';
import { hasFocusedWindow } from '../ipc/pages.ts';
import { hostWayland } from '../layout/wayland.ts';
import type { Runtime } from '../runtime.ts';
import { runGlobalPress } from './global-press.ts';
import { createGrabs, type Outcome } from './grabs.ts';
import { type GlobalPlan, planGlobals } from './plan.ts';

/** How often a taken key is asked for again, for an app that has no window to get focus. */
const RETRY_MS = 10_000;

function standingOf(
  outcome: Outcome,
  label: string,
  doubt: GlobalReason | undefined,
): Pick<GlobalReport, 'status' | 'reason'> {
  if (outcome === 'held') return doubt ? { status: 'unconfirmed', reason: doubt } : { status: 'ok' };
  if (outcome === 'taken') return { status: 'taken', reason: { code: 'other-app', label } };
  if (outcome === 'own') return { status: 'taken', reason: { code: 'this-app', label } };
  if (outcome === 'suspended') return { status: 'taken', reason: { code: 'suspended' } };
  if (outcome === 'no-letter') return { status: 'unsupported', reason: { code: 'no-latin', label } };
  return { status: 'unsupported', reason: { code: 'refused', label, error: outcome.error } };
}

/** An app can turn Chromium's search for a character off, and then macOS goes by position again. */
function hostTraits(): ElectronTraits {
  const traits = traitsOf(Number.parseInt(process.versions.electron, 10));
  const disabled = electron.app.commandLine.getSwitchValue('disable-features').split(',');
  return disabled.includes('LayoutAwareGlobalHotkeys') ? { ...traits, macHotkeysFollowLayout: false } : traits;
}

/** Keeps the keys of global bindings registered with the OS, and publishes how each fares. Returns its undo. */
export function keepGlobalShortcuts(
  runtime: Runtime,
  publish: (statuses: readonly GlobalReport[]) => void,
): () => void {
  const { app, globalShortcut } = electron;
  const wayland = hostWayland();
  const traits = hostTraits();
  let applied: { keymap: Keymap; isRecording: boolean } | undefined;
  let plans: readonly GlobalPlan[] = [];
  let retry: NodeJS.Timeout | undefined;

  const onPress = (accelerator: string): void => {
    const plan = plans.find((plan) => 'grab' in plan && plan.grab.accelerator === accelerator);
    if (plan && 'grab' in plan) runGlobalPress(runtime, plan.stroke, hasFocusedWindow());
  };
  const grabs = createGrabs(globalShortcut, onPress, wayland);

  const apply = (): void => {
    clearTimeout(retry);
    const keymap = runtime.keymap('all');
    if (keymap !== applied?.keymap) plans = planGlobals(keymap, wayland, traits);
    applied = { keymap, isRecording: runtime.isRecording() };
    const wanted = applied.isRecording ? [] : plans.flatMap((plan) => ('grab' in plan ? plan.grab : []));
    grabs.keepOnly(wanted, keymap);
    // The statuses stay as they are, so that the Settings page does not flicker.
    if (applied.isRecording) return;

    const statuses = plans.map((plan): GlobalReport => {
      const { status, reason } =
        'grab' in plan ? standingOf(grabs.take(plan.grab, keymap), plan.label, plan.grab.doubt) : plan;
      return { id: plan.id, keys: plan.keys, names: plan.names, status, reason };
    });
    if (statuses.some(({ status }) => status === 'taken')) retry = setTimeout(apply, RETRY_MS).unref();
    publish(statuses);
  };

  const unsubscribe = runtime.watch(['inputs', 'commands', 'pages'], () => {
    if (runtime.keymap('all') !== applied?.keymap || runtime.isRecording() !== applied.isRecording) apply();
  });
  const stop = (): void => {
    unsubscribe();
    clearTimeout(retry);
    stopRetrying();
    app.off('quit', stop);
    grabs.keepOnly([], runtime.keymap('all'));
  };
  // The user may just have closed the app that had a key.
  const stopRetrying = runtime.watch(['focus'], apply);
  // `will-quit` can be cancelled, and `quit` cannot.
  app.on('quit', stop);
  apply();
  return stop;
}
