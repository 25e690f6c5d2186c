/** An element and its ancestors as they are drawn: through slots and out of shadow roots. */
export function drawnPath(element: Element | null): Element[] {
  const path: Element[] = [];
  for (let node = element; node; ) {
    path.push(node);
    node = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host ?? null;
  }
  return path;
}

/** Every element inside `parent`, in the order drawn, through slots and open shadow roots. */
export function drawnInside(parent: ParentNode, found: HTMLElement[] = []): HTMLElement[] {
  const assigned = (parent as Partial<HTMLSlotElement>).assignedElements?.();
  const children = assigned?.length ? assigned : ((parent as Partial<Element>).shadowRoot ?? parent).children;
  for (const child of Array.from(children)) {
    found.push(child as HTMLElement);
    drawnInside(child, found);
  }
  return found;
}
