type SelectingRoot = ShadowRoot & { getSelection?(): Selection | null };

/** The element that has the page's caret, also inside shadow roots. A screen reader keeps its reading place there. */
function readingPlace(document: Document): Element | null | undefined {
  let node: Node | undefined;
  let selection: Selection | null | undefined = document.getSelection();
  while (selection?.anchorNode && selection.anchorNode !== node) {
    node = selection.anchorNode;
    const host = node.childNodes[selection.anchorOffset] as Element | undefined;
    selection = (host?.shadowRoot as SelectingRoot | null | undefined)?.getSelection?.();
  }
  return node?.nodeType === node?.ELEMENT_NODE ? (node as Element | undefined) : node?.parentElement;
}

/** Lets plain text hold focus, with no ring, until focus moves on. */
function focusText(element: HTMLElement): void {
  element.tabIndex = -1;
  const noRing = element.animate?.({ outlineStyle: ['none', 'none'] }, { fill: 'forwards' });
  const restore = (): void => {
    element.removeAttribute('tabindex');
    noRing?.cancel();
  };
  element.focus({ preventScroll: true });
  if (element.matches(':focus')) element.addEventListener('blur', restore, { once: true });
  else restore();
}

/**
 * Call it before a dialog takes focus from `opener`; the result gives focus back. If nothing had focus, the text that was
 * being read gets it: a screen reader goes back from typing to reading only when an element gets focus.
 */
export function rememberFocus(opener: Element | null): () => void {
  const place = opener && opener === opener.ownerDocument.body && readingPlace(opener.ownerDocument);
  const isText = place && !place.hasAttribute('tabindex') && (place as HTMLElement).tabIndex < 0;
  return () => {
    if (isText && place.isConnected && !(place as HTMLElement).isContentEditable) focusText(place as HTMLElement);
    else if (opener?.isConnected) (opener as HTMLElement).focus?.({ preventScroll: true });
  };
}
