import type { KeyEventLike } from '../../../core/src/internal.ts';
import { correctEvents } from '../extras/correct-events.ts';
import { heardFrames } from '../focus/heard-frames.ts';
import { pathOf } from '../focus/text-field.ts';
import type { Shortcuts } from '../registry/api.ts';
import { type Lifecycle, lifecycleOf, listeningOf } from '../registry/parts.ts';
import { type FrameFocus, followFrameFocus } from './frame-focus.ts';
import { listenInOtherWindow } from './other-window.ts';

/** The frames of one registry, each with the number of calls that want it. */
interface Frames {
  readonly links: Map<HTMLIFrameElement, { users: number; readonly stop: () => void }>;
  readonly focus: FrameFocus;
  readonly uncorrect: () => void;
}

const byRegistry = /* @__PURE__ */ new WeakMap<Lifecycle, Frames>();

/**
 * Makes keys work inside a same-origin iframe as they do in the page, through its reloads and navigations, until
 * undone. While the frame shows another origin, it is left alone.
 */
export function listenInFrame(shortcuts: Shortcuts, iframe: HTMLIFrameElement): () => void {
  if (iframe?.localName !== 'iframe') {
    throw new TypeError('listenInFrame takes an <iframe> element. For a <webview>, call forwardKeys in main.');
  }
  const frames: Frames = byRegistry.get(lifecycleOf(shortcuts)) ?? {
    links: new Map(),
    focus: followFrameFocus(listeningOf(shortcuts), iframe.ownerDocument),
    uncorrect: correctEvents(shortcuts, (event) => pathThroughFrames(event, frames.links)),
  };
  byRegistry.set(lifecycleOf(shortcuts), frames);
  const link = frames.links.get(iframe) ?? { users: 0, stop: follow(shortcuts, iframe, frames.focus) };
  frames.links.set(iframe, link);
  link.users++;

  return lifecycleOf(shortcuts).untilDisposed(() => {
    if (--link.users) return;
    link.stop();
    frames.links.delete(iframe);
    if (frames.links.size) return;
    frames.focus.stop();
    frames.uncorrect();
    byRegistry.delete(lifecycleOf(shortcuts));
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
  // Main takes over while focus is in a frame that is not heard.
  const tellMain = (): void => lifecycleOf(shortcuts).announce('handlers');
  const { check, stop } = listenInOtherWindow(
    shortcuts,
    () => iframe.contentDocument,
    (view, signal) => {
      const page = view.document;
      heardFrames.add(page);
      signal.addEventListener('abort', () => {
        heardFrames.delete(page);
        tellMain();
      });
      view.addEventListener('focus', focus.arrive, { signal });
      for (const type of ['focus', 'blur']) view.addEventListener(type, tellMain, { signal });
      tellMain();
    },
  );
  iframe.addEventListener('load', check);
  return () => {
    iframe.removeEventListener('load', check);
    stop();
  };
}
