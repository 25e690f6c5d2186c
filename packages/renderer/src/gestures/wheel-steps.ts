/** The parts of a WheelEvent that tell a notch from a swipe. */
export interface WheelLike {
  readonly deltaX?: number;
  readonly deltaY?: number;
  readonly deltaMode?: number;
  /** Chromium's count of notches, times 120. Unlike `deltaY`, it does not change with the zoom. */
  readonly wheelDelta?: number;
  readonly shiftKey?: boolean;
}

/** Events that are closer than this belong to one movement. */
const QUIET_MS = 150;
/** A trackpad sends an event with every frame, so it never leaves this much time between two. */
const FRAMES_MS = 40;
const LEAST_NOTCH_PX = 40;
const NOTCH = 120;
/** A high-resolution wheel sends a notch in eighths. */
const EIGHTH = NOTCH / 8;

/** How far an event turns the wheel down. Shift can move that to the other axis; a sideways swipe is 0. */
export function turnOf({ deltaX = 0, deltaY = 0, shiftKey }: WheelLike): number {
  if (Math.abs(deltaY) >= Math.abs(deltaX)) return deltaY;
  return shiftKey ? deltaX : 0;
}

/**
 * Returns a test of whether a wheel event is a press. The first of a movement is, and so is each further notch of a
 * wheel. Once an event is no notch, the movement is a swipe or a pinch, and the rest of it and its momentum are not.
 */
export function createWheelSteps(): (event: WheelLike, now: number) => boolean {
  let last = { at: -Infinity, turn: 0 };
  let isNotched = false;
  /** How far a high-resolution wheel has turned in this movement. */
  let eighths: number | undefined;

  return (event, now) => {
    const turn = turnOf(event);
    const gap = now - last.at;
    const isFirst = gap > QUIET_MS || turn * last.turn < 0;
    const ticks = Math.abs(event.wheelDelta ?? 0);
    const isWhole = ticks > 0 && ticks % NOTCH === 0;
    const isLarge = Boolean(event.deltaMode) || Math.abs(turn) >= LEAST_NOTCH_PX;
    const isSame = turn === last.turn;
    last = { at: now, turn };

    if (isFirst) {
      // macOS gives a slow notch only a few pixels.
      isNotched = isLarge || isWhole;
      eighths = ticks === EIGHTH ? 1 : undefined;
      return true;
    }
    if (eighths !== undefined && ticks > 0 && ticks % EIGHTH === 0) {
      const before = Math.ceil(eighths / 8);
      eighths += ticks / EIGHTH;
      return Math.ceil(eighths / 8) > before;
    }
    eighths = undefined;
    const isNotch = (isLarge && isSame) || ((isWhole || Boolean(event.deltaMode)) && gap >= FRAMES_MS);
    // Notches that come within one frame are merged into a larger event, which does not make a swipe of them.
    isNotched &&= isNotch || (isLarge && isWhole);
    return isNotched && isNotch;
  };
}
