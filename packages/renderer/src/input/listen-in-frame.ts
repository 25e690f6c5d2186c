import type { KeyEventLike } from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { type Extension, extensionOf } from '../registry/extension.ts';
import { correctEvents } from './correct-events.ts';
import { type FrameFocus, followFrameFocus } from './frame-focus.ts';
import { pathOf } from './text-field.ts';

/** The frames of one registry, each with the number of calls that want it. */
interface Frames {
  readonly links: Map<HTMLIFrameElement, { users: number; readonly stop: () => void }>;
  readonly focus: FrameFocus;
  readonly uncorrect: () => void;
}

const byRegistry = /* @__PURE__ */ new WeakMap<Extension, Frames>();

/**
 * Makes keys work inside a same-origin iframe as they do in the page, through its reloads and navigations, until
 * undone. While the frame shows another origin, it is left alone.
 */
export function listenInFrame(shortcuts: Shortcuts, iframe: HTMLIFrameElement): () => void {
  const extension = extensionOf(shortcuts);
  if (iframe?.localName !== 'iframe') {
    throw new TypeError('listenInFrame takes an <iframe> element. For a <webview>, call forwardKeys in main.');
  }
  const frames: Frames = byRegistry.get(extension) ?? {
    links: new Map(),
    focus: followFrameFocus(extension, iframe.ownerDocument),
    uncorrect: correctEvents(shortcuts, (event) => pathThroughFrames(event, frames.links)),
  };
  byRegistry.set(extension, frames);
  const link = frames.links.get(iframe) ?? { users: 0, stop: follow(shortcuts, iframe, frames.focus) };
  frames.links.set(iframe, link);
  link.users++;

  return extension.own(() => {
    if (--link.users) return;
    link.stop();
    frames.links.delete(iframe);
    if (frames.links.size) return;
    frames.focus.stop();
    frames.uncorrect();
    byRegistry.delete(extension);
  });
}

/** An event's path ends at its own window. `within` needs the elements around the frame too. */
function pathThroughFrames(event: KeyEventLike, links: Frames['links']): Partial<KeyEventLike> | undefined {
  const frameOf = (node: unknown): Element | null | undefined =>
    (node as Node | null | undefined)?.ownerDocument?.defaultView?.frameElement;
  const iframe = frameOf(event.target);
  if (!links.has(iframe as HTMLIFrameElement)) return undefined;
  const path = [...(event.composedPath?.() ?? pathOf(event.target))];
  for (let frame = iframe; frame; frame = frameOf(frame)) path.push(...pathOf(frame));
  return { composedPath: () => path };
}

/** Listens in each document that the frame shows. */
function follow(shortcuts: Shortcuts, iframe: HTMLIFrameElement, focus: FrameFocus): () => void {
  const { input } = extensionOf(shortcuts);
  // Once the frame shows another origin, `removeEventListener` on its window throws. A signal does not.
  let listeners: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const detach = (): void => {
    clearTimeout(timer);
    listeners?.abort();
  };
  /** A key that is down in the frame will come up unheard. */
  const letGo = (): void => {
    if (iframe.contentDocument?.hasFocus()) input.handle({ type: 'blur' });
  };

  const attach = (): void => {
    detach();
    const view = iframe.contentDocument?.defaultView;
    if (!view) return;
    listeners = new AbortController();
    const { signal } = listeners;
    const addEventListener = (type: string, listener: EventListener, options?: AddEventListenerOptions): void =>
      view.addEventListener(type, listener, { ...options, signal });

    // The recorder goes ahead of the frame's own listeners, as it does in the page.
    addEventListener('keydown', (event) => shortcuts.getState().recording && input.handle(event), { capture: true });
    input.listen(view, signal);
    addEventListener('focus', focus.arrive);
    addEventListener('pagehide', () => {
      letGo();
      // The next document takes keys long before its `load`, which waits for every image.
      timer = setTimeout(attach);
    });
  };

  attach();
  iframe.addEventListener('load', attach);
  return () => {
    iframe.removeEventListener('load', attach);
    letGo();
    detach();
  };
}
