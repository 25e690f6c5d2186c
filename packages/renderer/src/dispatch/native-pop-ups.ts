import { BRIDGE_NAME } from '../../../core/src/internal.ts';

/** The control at which an event began, if it opens a list or a picker that the browser draws. */
function pickerOf(event: Event): HTMLSelectElement | undefined {
  const element = event.composedPath()[0] as HTMLSelectElement;
  const { localName, type, size } = element;
  const hasPicker =
    localName === 'input' ? /^(color|date|month|time|week)/.test(type) : type === 'select-one' && size < 2;
  return hasPicker ? element : undefined;
}

/**
 * A context menu, a picker and a drag take the keyboard without a blur, so a key that is down comes up unheard. Calls
 * `onTaken` for each, until undone or `signal` aborts.
 */
export function watchNativePopUps(page: Document, onTaken: () => void, signal?: AbortSignal): () => void {
  let picker: Element | undefined;
  const unlessPrevented = (event: Event): unknown => setTimeout(() => event.defaultPrevented || onTaken());
  const onKey = (event: Event): unknown => {
    const { key, altKey } = event as KeyboardEvent;
    return (/^( |Enter|F4)$/.test(key) || (altKey && /^Arrow/.test(key))) && unlessPrevented(event);
  };
  const listeners: Record<string, (event: Event) => unknown> = {
    // In Electron only main opens a menu, and says so.
    contextmenu: (event) => BRIDGE_NAME in globalThis || unlessPrevented(event),
    // Not at its start: an app may ask at the drop which keys are held.
    dragend: onTaken,
    mousedown: (event) => pickerOf(event) && unlessPrevented(event),
    // Keys elsewhere are spared this listener.
    focusin(event) {
      picker?.removeEventListener('keydown', onKey);
      picker = pickerOf(event);
      picker?.addEventListener('keydown', onKey, { signal });
    },
  };
  for (const [type, listener] of Object.entries(listeners))
    page.addEventListener(type, listener, { capture: true, signal });
  return () => {
    for (const [type, listener] of Object.entries(listeners)) page.removeEventListener(type, listener, true);
    picker?.removeEventListener('keydown', onKey);
  };
}
