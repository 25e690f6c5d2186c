type SelectingRoot = ShadowRoot & { getSelection?(): Selection | null };

/** The element that has the page's caret, also inside shadow roots. A screen reader keeps its reading place there. */
function elementBeingRead(document: Document): Element | null | undefined {
  let node: Node | undefined;
  let selection: Selection | null | undefined = document.getSelection();
  while (selection?.anchorNode && selection.anchorNode !== node) {
    node = selection.anchorNode;
    const host = node.childNodes[selection.anchorOffset] as Element | undefined;
    selection = (host?.shadowRoot as SelectingRoot | null | undefined)?.getSelection?.();
  }
  return node?.nodeType === node?.ELEMENT_NODE ? (node as Element | undefined) : node?.parentElement;
}

/** The text that has focus only through `focusText`. */
const focusedTexts = new WeakSet<Element>();

/** Lets plain text hold focus, with no ring, until focus moves on. Returns whether it got focus. */
function focusText(element: HTMLElement): boolean {
  // Orca takes a body that holds focus for one line, and does not read on from it.
  if (!element.isConnected || element.isContentEditable || element === element.ownerDocument.body) return false;
  if (element.hasAttribute('tabindex') || element.tabIndex >= 0) return false;
  element.tabIndex = -1;
  focusedTexts.add(element);
  const noRing = element.animate?.({ outlineStyle: ['none', 'none'] }, { fill: 'forwards' });
  const restore = (): void => {
    focusedTexts.delete(element);
    element.removeAttribute('tabindex');
    noRing?.cancel();
  };
  element.focus({ preventScroll: true });
  const hasFocus = element.matches(':focus');
  if (hasFocus) element.addEventListener('blur', restore, { once: true });
  else restore();
  return hasFocus;
}

/**
 * Call it before a dialog takes focus from `opener`; the result gives focus back. If nothing had focus, the text that was
 * being read gets it: a screen reader goes back from typing to reading only when an element gets focus.
 */
export function rememberFocus(opener: Element | null): () => void {
  // Text that an earlier dialog left focus on cannot take it again by itself, and reading may have gone on since.
  const isReading = opener && (opener === opener.ownerDocument.body || focusedTexts.has(opener));
  const texts = isReading ? [elementBeingRead(opener.ownerDocument), opener] : [];
  return () => {
    if (texts.some((text) => text && focusText(text as HTMLElement))) return;
    if (opener?.isConnected) (opener as HTMLElement).focus?.({ preventScroll: true });
  };
}
