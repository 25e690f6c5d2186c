import type { Control, Focus, KeyEventLike } from '../../../core/src/internal.ts';
import { comboBoxAt, controlAt } from './control.ts';
import { focusedElement, isTextField, pathOf } from './text-field.ts';

/**
 * No selector looks into shadow roots, and walking a whole page is too dear for a key press. A modal dialog's backdrop
 * covers the window, so the hosts at any one point lead to it.
 */
function hasModalDialog(page: Document | undefined, root: Document | ShadowRoot | undefined = page): boolean {
  if (root?.querySelector('dialog:modal')) return true;
  const { innerWidth = 0, innerHeight = 0 } = page?.defaultView ?? {};
  const hits = root?.elementsFromPoint?.(innerWidth / 2, innerHeight / 2) ?? [];
  return hits.some((hit) => hit.shadowRoot && hit.getRootNode() === root && hasModalDialog(page, hit.shadowRoot));
}

/** Where focus is in a page. Most presses never ask, so it is read from the DOM on demand. */
export class PageFocus implements Focus {
  readonly reserved: ReadonlySet<string> | undefined;
  private readonly event: Pick<KeyEventLike, 'target' | 'composedPath'>;
  private readonly root: unknown;
  private knownPath: readonly unknown[] | undefined;

  /** `root` is where the registry listens. */
  constructor(event: Pick<KeyEventLike, 'target' | 'composedPath'>, root?: unknown, reserved?: ReadonlySet<string>) {
    this.event = event;
    this.root = root;
    this.reserved = reserved;
  }

  /** The target and its ancestors. */
  get path(): readonly unknown[] {
    return this.remember();
  }

  /** The start of the path. Typing asks for no more, and a whole path is dear. */
  private get focused(): unknown {
    if (this.knownPath) return this.knownPath[0];
    const { eventPhase, target } = this.event as Partial<Event>;
    return eventPhase && !(target as Element | null)?.shadowRoot ? target : this.path[0];
  }

  get element(): unknown {
    const focused = this.focused as Partial<Element> | null | undefined;
    return (focused?.localName ?? 'body') === 'body' ? undefined : focused;
  }

  get field(): Focus['field'] {
    const target = this.focused;
    if (!isTextField(target)) return undefined;
    return { includes: (name) => target.id === name || target.getAttribute?.('name') === name };
  }

  get control(): Control | undefined {
    return this.field ? comboBoxAt(this.path) : controlAt(this.path);
  }

  get isBehindDialog(): boolean {
    const path = this.path as readonly (Partial<Element> | undefined)[];
    const place = path.findIndex((node) => node?.localName === 'dialog' && node.matches?.(':modal'));
    if (place >= 0) return !path.slice(0, place + 1).includes(this.root as Element);
    // Focus falls to the body when a dialog's focused element is removed or disabled.
    const focused = path.find(Boolean);
    return focused?.localName === 'body' && hasModalDialog(focused.ownerDocument);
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
export function focusAround(element: Element | null = focusedElement(), root?: unknown): PageFocus {
  return new PageFocus({ composedPath: () => pathAround(element) }, root);
}
