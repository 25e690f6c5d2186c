import {
  isActedOnAtRelease,
  isModifierKey,
  isWithheld,
  type KeyEventLike,
  keyIdOf,
  type Platform,
  SHIFT,
  type Stroke,
} from '../../../core/src/internal.ts';
import { isReleaseOf } from '../registry/invoke.ts';
import { PageFocus } from './page-focus.ts';

/** The presses that commands took and prevented, while their keys are down. */
export interface ClaimedPresses {
  /** Set while a key may repeat that a control would act on before the registry's usual listener hears it. */
  readonly wantsEarly: boolean;
  add(stroke: Stroke, focus: PageFocus): void;
  /** Hears each keydown. Returns whether it is a repeat that is kept from the page. */
  keydown(event: KeyEventLike): boolean;
  /** Keeps a release from the page, if that is due. */
  keyup(event: KeyEventLike): void;
  clear(): void;
}

/** `target` is where the registry listens. */
export function trackClaimedPresses(platform: Platform, target: EventTarget | null): ClaimedPresses {
  /** By key, the element that had focus at its press. */
  const takenAt = new Map<string | undefined, unknown>();

  const withholds = (event: KeyEventLike): boolean =>
    takenAt.has(keyIdOf(event)) && isWithheld(takenAt.get(keyIdOf(event)), new PageFocus(event, target));

  const presses = {
    wantsEarly: false,
    add({ key, code, mods }: Stroke, focus: PageFocus) {
      // No control acts on the other chords.
      if ((mods & ~SHIFT && !isActedOnAtRelease(key)) || isModifierKey(key)) return;
      takenAt.set(code || key, focus.element);
      presses.wantsEarly = true;
    },
    keydown(event: KeyEventLike) {
      if (!takenAt.size) return false;
      if (event.repeat) return withholds(event);
      takenAt.delete(keyIdOf(event));
      // Only the last key repeats.
      presses.wantsEarly &&= isModifierKey(event.key ?? '');
      return false;
    },
    keyup(event: KeyEventLike) {
      if (!takenAt.size) return;
      if (isActedOnAtRelease(event.key) && withholds(event)) {
        event.preventDefault?.();
        event.stopPropagation?.();
      }
      for (const code of takenAt.keys()) if (isReleaseOf(event, { code }, platform)) takenAt.delete(code);
      presses.wantsEarly &&= takenAt.size > 0;
    },
    clear() {
      takenAt.clear();
      presses.wantsEarly = false;
    },
  };
  return presses;
}
