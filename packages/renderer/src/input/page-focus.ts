import type { Focus, KeyEventLike } from '../../../core/src/internal.ts';
import { focusedElement, isTextField, pathOf } from './text-field.ts';

/** Where focus is in a page. Most presses never ask, so it is read from the DOM on demand. */
export class PageFocus implements Focus {
  readonly reserved: ReadonlySet<string> | undefined;
  private readonly event: Pick<KeyEventLike, 'target' | 'composedPath'>;
  private knownPath: readonly unknown[] | undefined;

  constructor(event: Pick<KeyEventLike, 'target' | 'composedPath'>, reserved?: ReadonlySet<string>) {
    this.event = event;
    this.reserved = reserved;
  }

  /** The target and its ancestors. */
  get path(): readonly unknown[] {
    return this.remember();
  }

  get field(): readonly string[] | undefined {
    const [target] = this.path;
    return isTextField(target) ? [target.id, target.getAttribute?.('name') ?? ''] : undefined;
  }

  /** Reads the path now. It is gone from an event once the event's dispatch ends. */
  remember(): readonly unknown[] {
    this.knownPath ??= this.event.composedPath?.();
    if (!this.knownPath?.length) this.knownPath = pathOf(this.event.target);
    return this.knownPath;
  }
}

/** The path for what is not typed into `element`: `within` applies there, and the rules of text fields do not. */
export function pathAround(element: Element | null): unknown[] {
  return [undefined, ...pathOf(element)];
}

/** Focus for a request that is not a key press. */
export function focusAround(element: Element | null = focusedElement()): PageFocus {
  return new PageFocus({ composedPath: () => pathAround(element) });
}
