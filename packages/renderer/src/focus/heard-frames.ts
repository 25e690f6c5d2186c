import { focusedElement } from './text-field.ts';

/** The documents of the frames that a registry listens in. */
export const heardFrames: WeakSet<Document> = /* @__PURE__ */ new WeakSet();

/** Whether focus is in a frame or a plug-in whose keys no registry hears, such as a PDF. */
export function isInUnheardFrame(page?: Document): boolean {
  const element = focusedElement(page) as HTMLIFrameElement | null;
  if (!/^(i?frame|embed|object)$/.test(element?.localName ?? '')) return false;
  const inner = element?.contentDocument;
  return !inner || !heardFrames.has(inner) || isInUnheardFrame(inner);
}
