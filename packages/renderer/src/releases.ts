import type { KeyEventLike } from '../../core/src/stroke.ts';
import type { Taker } from './resolver.ts';

/** Handlers that wait for their key to come up. */
export interface Releases {
  /** `isHold`: a keydown handler of the command ran too, so the release must come even if the keyup is lost. */
  arm(event: KeyEventLike, takers: readonly Taker[], isHold: boolean): void;
  keyup(event: KeyEventLike): boolean;
  blur(): void;
}

/** Runs a taker's handler for a key, and returns whether it took it. */
export function callFor({ binding: { command, keys }, entry }: Taker, event?: KeyEventLike): boolean {
  return entry.call(command.definition.args, { id: command.id, event, keys });
}

export function createReleases(isMac: boolean): Releases {
  const armed = new Map<string | undefined, { takers: readonly Taker[]; isHold: boolean }>();
  return {
    arm: (event, takers, isHold) => armed.set(event.code || event.key, { takers, isHold }),
    keyup(event) {
      let ran = false;
      for (const [code, { takers }] of armed) {
        // macOS sends no keyup for other keys while Command is down.
        if (code !== (event.code || event.key) && !(isMac && event.key === 'Meta')) continue;
        armed.delete(code);
        if (takers.some((taker) => callFor(taker, event))) ran = true;
      }
      return ran;
    },
    blur() {
      const lost = [...armed.values()];
      armed.clear();
      for (const { takers, isHold } of lost) if (isHold) takers.some((taker) => callFor(taker));
    },
  };
}
