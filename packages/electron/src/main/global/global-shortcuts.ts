import * as electron from 'electron';
import type { GlobalReason, GlobalReport, Keymap } from '../../../../core/src/internal.ts';
import { hasFocusedWindow } from '../ipc/pages.ts';
import { windowClass } from '../ipc/window-focus.ts';
import { hostWayland } from '../layout/wayland.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { type ElectronTraits, traitsOf } from '../system/electron-versions.ts';
import { runGlobalPress } from './global-press.ts';
import { createGrabs, isSuspended, type Outcome } from './grabs.ts';
import { keepFocusFromMenuBar } from './menu-bar.ts';
import { type GlobalPlan, type Grab, isGrabbable, joinPlans, planGlobals } from './plan.ts';
import { trackPortal } from './portal.ts';

/** How often a taken key is asked for again. With no focused window, the pause doubles up to the longer time. */
const RETRY_MS = 10_000;
const IDLE_RETRY_MS = 60_000;
/** How often to look at what has no event. */
const WATCH_MS = 1000;

function standingOf(
  outcome: Outcome,
  label: string,
  doubt: GlobalReason | undefined,
): Pick<GlobalReport, 'status' | 'reason'> {
  if (outcome === 'held') return doubt ? { status: 'unconfirmed', reason: doubt } : { status: 'ok' };
  if (outcome === 'taken') return { status: 'taken', reason: { code: 'other-app', label } };
  if (outcome === 'own') return { status: 'taken', reason: { code: 'this-app', label } };
  if (outcome === 'suspended') return { status: 'taken', reason: { code: 'suspended' } };
  if (outcome === 'no-portal') return { status: 'unsupported', reason: { code: 'no-portal' } };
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
  const portal = wayland === 'native' ? trackPortal() : undefined;
  let applied: { keymap: Keymap; pages: number; isRecording: boolean; isSuspended: boolean } | undefined;
  let plans: readonly GlobalPlan[] = [];
  let retry: NodeJS.Timeout | undefined;
  let pause = 0;
  let watch: NodeJS.Timeout | undefined;
  let isStopped = false;

  const onPress = ({ accelerator }: Grab): void => {
    if (isStopped) return;
    const hasFocus = hasFocusedWindow();
    if (!hasFocus && isSuspended(globalShortcut)) return;
    const stroke =
      plans.filter(isGrabbable).find(({ grab }) => grab.accelerator === accelerator)?.stroke ??
      (hasFocus ? portal?.typedBy(accelerator, runtime.keymap('all').layout) : portal?.standsFor(accelerator));
    if (portal?.hear(accelerator)) apply();
    if (stroke) runGlobalPress(runtime, stroke, hasFocus);
  };
  const grabs = createGrabs(globalShortcut, { onReport: keepFocusFromMenuBar, onPress }, wayland);

  const reportOf = (plan: GlobalPlan, keymap: Keymap): GlobalReport => {
    const { id, keys, names } = plan;
    if (!isGrabbable(plan)) return { id, keys, names, status: plan.status, reason: plan.reason };
    const outcome = grabs.take(plan.grab, keymap);
    const doubted = outcome === 'held' ? portal?.doubtOf(plan) : undefined;
    return {
      id,
      keys,
      names: doubted?.names ?? names,
      ...standingOf(outcome, plan.label, doubted?.reason ?? plan.grab.doubt),
    };
  };

  /** Each page is planned by itself, because the commands of two pages never compete for a key. */
  const planAll = (): GlobalPlan[] => {
    const plansOf = (keymap: Keymap): GlobalPlan[] => keymap.memo(planAll, () => planGlobals(keymap, wayland, traits));
    const inPages = runtime.catalog.unlike(runtime.pages.all()).map(runtime.keymap);
    const inMain = runtime.keymap(undefined);
    // Main's command also runs where every page has put its own in its place.
    const isOnlyInMain = ({ id }: GlobalPlan): boolean =>
      inPages.every((keymap) => keymap.command(id)?.definition !== inMain.command(id)?.definition);
    return joinPlans([plansOf(inMain).filter(isOnlyInMain), ...inPages.map(plansOf)]);
  };

  const apply = (): void => {
    clearTimeout(retry);
    const keymap = runtime.keymap('all');
    const pages = runtime.pages.all().length;
    if (keymap !== applied?.keymap || pages !== applied.pages) plans = planAll();
    applied = { keymap, pages, isRecording: runtime.isRecording(), isSuspended: isSuspended(globalShortcut) };
    watchSuspension();
    const grabbable = plans.filter(isGrabbable);
    if (portal?.awaitsLayout(grabbable, windowClass().getAllWindows().length > 0)) {
      retry = setTimeout(apply, WATCH_MS).unref();
      return;
    }
    if (applied.isRecording) {
      // The portal frees nothing, so its presses are handed to the recorder.
      if (!portal) grabs.keepOnly([], keymap);
      // The statuses stay as they are, so that the Settings page does not flicker.
      return;
    }
    const wanted = [...grabbable, ...(portal?.update(grabbable) ?? [])].map(({ grab }) => grab);
    grabs.keepOnly(wanted, keymap);

    const statuses = plans.map((plan) => reportOf(plan, keymap));
    const isTaken = statuses.some(({ status }) => status === 'taken');
    pause = isTaken ? Math.min(2 * pause || RETRY_MS, hasFocusedWindow() ? RETRY_MS : IDLE_RETRY_MS) : 0;
    if (isTaken) retry = setTimeout(apply, pause).unref();
    publish(statuses);
  };

  const applyChanges = (): void => {
    const isSame =
      runtime.keymap('all') === applied?.keymap &&
      runtime.pages.all().length === applied.pages &&
      runtime.isRecording() === applied.isRecording &&
      isSuspended(globalShortcut) === applied.isSuspended;
    if (isSame) watchSuspension();
    else apply();
  };
  /** Electron has no event for a suspension. Its start matters only to someone who looks, but its end frees keys. */
  const watchSuspension = (): void => {
    clearTimeout(watch);
    const matters = plans.length > 0 && (applied?.isSuspended || hasFocusedWindow());
    if (matters && typeof globalShortcut.isSuspended === 'function') watch = setTimeout(applyChanges, WATCH_MS).unref();
  };
  const unsubscribe = runtime.watch(['inputs', 'commands', 'pages'], applyChanges);
  const stop = (): void => {
    isStopped = true;
    unsubscribe();
    clearTimeout(retry);
    clearTimeout(watch);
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
