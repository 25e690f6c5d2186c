import type { GlobalShortcut } from 'electron';
import type { Keyboard } from '../../../core/src/candidates.ts';
import { NAMED_KEYS, US_KEYS } from '../../../core/src/key-names.ts';
import { messageOf } from '../../../core/src/settings.ts';
import { acceleratorOf } from './accelerator.ts';
import { globalKeyOf } from './global-key.ts';
import type { Grab } from './global-plan.ts';
import { oncePerPress } from './global-repeat.ts';

/** `own`: the app registered the key itself. `no-letter`: see `GlobalKey.keepOnly`. */
export type Outcome = 'held' | 'taken' | 'own' | 'no-letter' | { readonly error: string };

/** The registrations that Keywright made, and no others. */
export interface Grabs {
  /** Holds the key, unless it does already. */
  take(grab: Grab, keyboard: Keyboard): Outcome;
  /** Releases every key but these. */
  keepOnly(wanted: readonly Grab[], keyboard: Keyboard): void;
}

export function createGrabs(os: GlobalShortcut, onPress: (accelerator: string) => void): Grabs {
  const held = new Map<string, { grab: Grab; cancel(): void }>();

  /** X11 holds a grab by position, but Electron releases it by character, which a new layout may have moved. */
  const hasMoved = ({ code, name }: Grab, keyboard: Keyboard): boolean => {
    if (keyboard.platform !== 'linux' || !US_KEYS.has(code)) return false;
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
        if (os.isRegistered(accelerator)) return held.has(accelerator) ? 'held' : 'own';
        // The app may have called `unregisterAll`.
        held.delete(accelerator);
        if (grab.keepOnly) return 'no-letter';
        const run = (): void => onPress(accelerator);
        const { report, cancel } = platform === 'mac' ? { report: run, cancel() {} } : oncePerPress(run);
        if (!os.register(accelerator, report)) return 'taken';
        held.set(accelerator, { grab, cancel });
        return 'held';
      } catch (error) {
        return { error: messageOf(error) };
      }
    },
    keepOnly(wanted, keyboard) {
      const all = [...held.values()].map(({ grab }) => grab);
      const unwanted = all.filter(
        (grab) => !wanted.some(({ accelerator, code }) => accelerator === grab.accelerator && code === grab.code),
      );
      // Releasing a moved key can free any other with the same modifiers, so those are taken anew.
      const shaken = new Set(unwanted.filter((grab) => hasMoved(grab, keyboard)).map((grab) => `${grab.modifiers}`));
      const released = all.filter((grab) => unwanted.includes(grab) || shaken.has(`${grab.modifiers}`));
      for (const { accelerator } of released) {
        held.get(accelerator)?.cancel();
        held.delete(accelerator);
        os.unregister(accelerator);
      }
      for (const grab of released) if (hasMoved(grab, keyboard)) freePosition(grab, keyboard);
    },
  };
}
