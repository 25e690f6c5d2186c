import type { Control, Focus, KeyEventLike } from '../../../core/src/internal.ts';
import { comboBoxAt, controlAt } from './control.ts';
import { focusedElement, isTextField, pathOf } from './text-field.ts';
import { isModalDialog, openPopovers, topDialog } from './top-layer.ts';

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
    const dialogIndex = path.findIndex(isModalDialog);
    if (dialogIndex >= 0) return !path.slice(0, dialogIndex + 1).includes(this.root as Element);
    const focused = path.find(Boolean);
    return focused?.localName === 'body' && topDialog(focused.ownerDocument) !== undefined;
  }

  /** Only a key that main has forwarded has this. */
  get keepsFrom(): Focus['keepsFrom'] {
    return (this.event as Pick<Focus, 'keepsFrom'>).keepsFrom;
  }

  get popovers(): readonly unknown[] {
    return openPopovers((this.focused as Partial<Element> | undefined)?.ownerDocument);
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
