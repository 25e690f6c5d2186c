import { isModifierKey, type KeyEventLike } from '../../../core/src/internal.ts';
import type { Taker } from './resolver.ts';

/** Runs a command's keyup handlers, and returns whether one took the key. There is no event if the keyup was lost. */
type Release = (event?: KeyEventLike) => boolean;

/** Handlers that wait for their key to come up. */
export interface Releases {
  /** `isHold`: a keydown handler of the command ran too, so the release must come even if the keyup is lost. */
  arm(event: KeyEventLike, release: Release, isHold: boolean): void;
  /** A modifier that another key joins was not tapped alone. */
  keydown(event: KeyEventLike): void;
  keyup(event: KeyEventLike): boolean;
  blur(): void;
}

/** Runs a taker's handler for a key, and returns whether it took it. */
export function callFor({ binding: { command, keys }, entry }: Taker, event?: KeyEventLike): boolean {
  return entry.call(command.definition.args, { id: command.id, event, keys });
}

export function createReleases(isMac: boolean): Releases {
  const armed = new Map<string | undefined, { release: Release; isHold: boolean }>();
  /** The modifier that is down alone, with only its release to handle. */
  let tapped: string | undefined;
  return {
    arm(event, release, isHold) {
      armed.set(event.code || event.key, { release, isHold });
      if (!isHold && isModifierKey(event.key ?? '')) tapped = event.code || event.key;
    },
    keydown(event) {
      if (!tapped || event.repeat) return;
      armed.delete(tapped);
      tapped = undefined;
    },
    keyup(event) {
      let ran = false;
      for (const [code, { release }] of armed) {
        // macOS sends no keyup for other keys while Command is down.
        if (code !== (event.code || event.key) && !(isMac && event.key === 'Meta')) continue;
        armed.delete(code);
        if (release(event)) ran = true;
      }
      return ran;
    },
    blur() {
      for (const [code, { release, isHold }] of armed) {
        armed.delete(code);
        if (isHold) release();
      }
    },
  };
}
