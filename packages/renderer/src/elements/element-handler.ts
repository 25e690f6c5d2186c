import { isTextField, pathOf } from '../focus/text-field.ts';
import { isBehindDialog } from '../focus/top-layer.ts';
import type { Handler, HandlerOptions } from '../handlers/handlers.ts';
import type { Shortcuts } from '../registry/api.ts';
import { listeningOf } from '../registry/parts.ts';

/** Options for a key that works an element. */
export interface ElementOptions extends HandlerOptions {
  /** Default: `focus` for a text field, and `click` for anything else. */
  action?: 'click' | 'focus';
}

/** Whether a user could reach the element with a pointer. */
export function isOperable(element: Element): boolean {
  if (
    !element.isConnected ||
    element.matches(':disabled') ||
    element.checkVisibility?.({ checkVisibilityCSS: true }) === false
  ) {
    return false;
  }
  const path = pathOf(element) as Partial<Element>[];
  if (path.some((node) => node.matches?.('[inert], [aria-disabled="true"]'))) return false;
  return !isBehindDialog(element);
}

/** A handler that clicks or focuses an element, and sets `data-pressed` on it while the key is down. */
export function elementHandler(
  shortcuts: Shortcuts,
  element: HTMLElement,
  { action, enabled = true, ...rest }: ElementOptions,
): { handler: Handler; options: HandlerOptions; release(): void } {
  const { input } = listeningOf(shortcuts);
  let stopIntercepting: (() => void) | undefined;
  let isActing = false;

  const release = (): void => {
    stopIntercepting?.();
    stopIntercepting = undefined;
    element.removeAttribute('data-pressed');
  };

  const handler: Handler = (_, { event }) => {
    // A delayed or keyup run has no release to wait for.
    if (event && !stopIntercepting && event.type !== 'keyup' && (event as Partial<Event>).eventPhase !== 0) {
      element.setAttribute('data-pressed', '');
      stopIntercepting = input.intercept(({ type, code, key }) => {
        if (type === 'blur' || (type === 'keyup' && (code === event.code || key === 'Meta'))) release();
        return false;
      });
    }
    isActing = true;
    try {
      element[action ?? (isTextField(element) ? 'focus' : 'click')]();
    } finally {
      isActing = false;
    }
  };

  // If the element's own click runs the command, the command's other handlers take that.
  const isEnabled = (): boolean =>
    !isActing && isOperable(element) && (typeof enabled === 'function' ? enabled() : enabled);
  return { handler, options: { ...rest, enabled: isEnabled, heedsDialogs: true }, release };
}
