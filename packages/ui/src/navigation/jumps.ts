import { focusedElement, isOperable } from '../../../renderer/src/internal.ts';
import { CONTROLS } from './controls.ts';
import { drawnInside, drawnPath } from './flat-tree.ts';
import { controlledBy } from './groups.ts';
import type { TabStops } from './tab-stops.ts';

/** Jumps along `aria-controls`, and the way back. */
export interface Jumps {
  /** Moves focus into what `source` controls, once the app has had a frame to draw it. */
  from(source: HTMLElement): void;
  /** Undoes the last jump. Returns whether there was one. */
  back(): boolean;
  /** Forgets the jumps whose regions focus has left for `path`. */
  leaveFor(path: readonly Element[]): void;
  cancel(): void;
}

function entranceOf(region: HTMLElement): HTMLElement {
  const inside = drawnInside(region).filter((element) => element.matches(CONTROLS) && isOperable(element));
  return inside.find((element) => element.matches('[aria-selected=true], [aria-current=page]')) ?? inside[0] ?? region;
}

export function createJumps(stops: TabStops): Jumps {
  const trail: { source: HTMLElement; region: HTMLElement }[] = [];
  let frame = 0;

  const jump = (source: HTMLElement): void => {
    const region = controlledBy(source);
    if (!region || !isOperable(region) || source.matches('[aria-expanded=false]')) return;
    // The app may have moved focus itself, into the region or elsewhere.
    if (focusedElement() === source) stops.focus(entranceOf(region));
    if (drawnPath(focusedElement()).includes(region)) trail.push({ source, region });
  };

  return {
    from(source) {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => jump(source));
    },
    back() {
      const source = trail.pop()?.source;
      if (!source || !isOperable(source)) return false;
      stops.focus(source);
      return true;
    },
    leaveFor(path) {
      trail.length = trail.findLastIndex(({ region }) => path.includes(region)) + 1;
    },
    cancel: () => cancelAnimationFrame(frame),
  };
}
