import type { GlobalShortcut } from 'electron';
import { type Keyboard, messageOf, NAMED_KEYS, US_KEYS } from '../../../../core/src/internal.ts';
import { acceleratorOf } from '../accelerators/accelerator.ts';
import { globalKeyOf } from '../accelerators/key-name.ts';
import type { Wayland } from '../layout/wayland.ts';
import type { Grab } from './plan.ts';
import { oncePerPress } from './repeat.ts';

/**
 * `own`: the app registered the key itself. `suspended`: it called `setSuspended`. `no-letter`: see `GlobalKey.keepOnly`.
 * `no-portal`: Electron has no way to ask a Wayland desktop.
 */
export type Outcome = 'held' | 'taken' | 'own' | 'suspended' | 'no-letter' | 'no-portal' | { readonly error: string };

/** Hears the presses of registered keys, also of those that the Wayland portal sends after their release. */
export interface PressListener {
  /** At once, and at each repeat. */
  onReport(grab: Grab): void;
  /** Once for a press. */
  onPress(grab: Grab): void;
}

/** The registrations that Keywright made, and no others. */
export interface Grabs {
  /** Holds the key, unless it does already. */
  take(grab: Grab, keyboard: Keyboard): Outcome;
  /** Releases every key but these. */
  keepOnly(wanted: readonly Grab[], keyboard: Keyboard): void;
}

/** The keys that the Wayland portal still reports as registered after their release. They outlast a service. */
const lingering = new WeakMap<GlobalShortcut, Set<string>>();

/** Whether the app has called `setSuspended(true)`. Electron 41 and earlier have no such thing. */
export const isSuspended = (os: Partial<GlobalShortcut>): boolean => os.isSuspended?.() ?? false;

export function createGrabs(os: GlobalShortcut, listener: PressListener, wayland: Wayland): Grabs {
  const stuck = lingering.get(os) ?? new Set();
  lingering.set(os, stuck);
  const held = new Map<string, { grab: Grab; cancel(): void }>();

  /** X11 holds a grab by position, but Electron releases it by character, which a new layout may have moved. */
  const hasMoved = ({ code, name }: Grab, keyboard: Keyboard): boolean => {
    if (keyboard.platform !== 'linux' || wayland === 'native' || !US_KEYS.has(code)) return false;
    const now = globalKeyOf(code, keyboard);
    return now?.name !== name || Boolean(now.keepOnly);
  };

  /** Frees a position that would otherwise stay swallowed, by registering and releasing what is there now. */
  const freePosition = ({ code, modifiers }: Grab, keyboard: Keyboard): void => {
    const withKey = (name: string): string => acceleratorOf([...modifiers, name]) ?? '';
    const now = globalKeyOf(code, keyboard);
    const exact = now && !now.keepOnly ? now.name : undefined;
    // A key that X11 lacks, such as F13, stands for all keys, and would free the app's own too.
    const affected = exact
      ? [exact]
      : [...[...US_KEYS.values()].flatMap((pair) => pair[0] ?? []), ...NAMED_KEYS.keys()];
    if (affected.map(withKey).some((accelerator) => accelerator && os.isRegistered(accelerator))) return;
    const accelerator = withKey(exact ?? 'f13');
    if (os.register(accelerator, () => {})) os.unregister(accelerator);
  };

  return {
    take(grab, { platform }) {
      const { accelerator } = grab;
      try {
        if (isSuspended(os)) return 'suspended';
        if (os.isRegistered(accelerator)) {
          if (held.has(accelerator)) return 'held';
          if (!stuck.has(accelerator)) return 'own';
        }
        // The app may have called `unregisterAll`.
        held.delete(accelerator);
        if (grab.keepOnly) return 'no-letter';
        const run = (): void => listener.onPress(grab);
        const { report, cancel } = platform === 'mac' ? { report: run, cancel() {} } : oncePerPress(run);
        const hear = (): void => {
          listener.onReport(grab);
          report();
        };
        // The portal answers later, so a refusal is never the desktop's.
        if (!os.register(accelerator, hear)) return wayland === 'native' ? 'no-portal' : 'taken';
        held.set(accelerator, { grab, cancel });
        return 'held';
      } catch (error) {
        return { error: messageOf(error) };
      }
    },
    keepOnly(wanted, keyboard) {
      const all = [...held.values()].map(({ grab }) => grab);
      const unwanted = all.filter(
        (grab) =>
          !wanted.some(
            (each) => each.accelerator === grab.accelerator && (each.code === grab.code || wayland === 'native'),
          ),
      );
      // Releasing a moved key can free any other with the same modifiers, so those are taken anew.
      const shaken = new Set(unwanted.filter((grab) => hasMoved(grab, keyboard)).map((grab) => `${grab.modifiers}`));
      const released = all.filter((grab) => unwanted.includes(grab) || shaken.has(`${grab.modifiers}`));
      // A key that is released during a suspension would stay grabbed, with nothing to call.
      const mustResume = released.length > 0 && isSuspended(os);
      if (mustResume) os.setSuspended(false);
      for (const { accelerator } of released) {
        held.get(accelerator)?.cancel();
        held.delete(accelerator);
        os.unregister(accelerator);
        if (os.isRegistered(accelerator)) stuck.add(accelerator);
      }
      for (const grab of released) if (hasMoved(grab, keyboard)) freePosition(grab, keyboard);
      if (mustResume) os.setSuspended(true);
    },
  };
}
