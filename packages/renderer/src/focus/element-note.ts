import { roleOf } from './control.ts';

/** What is kept of an element to name it later. It holds nothing of the element's content. */
export interface ElementNote {
  /** The editor that it is a part of, if that can be told. */
  readonly editor: string | undefined;
  /** Its role, or else its tag. Empty if nothing has focus. */
  readonly kind: string;
  /** Its label, or else its id or name. It may be empty. */
  readonly name: string;
}

/** The class on each editor's root. Tiptap is also a ProseMirror, so it comes first. */
const EDITORS = [
  ['cm-editor', 'CodeMirror'],
  ['monaco-editor', 'Monaco'],
  ['tiptap', 'Tiptap'],
  ['ProseMirror', 'ProseMirror'],
] as const;

const LONGEST_NAME = 60;

/** Describes the element at the start of a path from the focused element outward. */
export function noteElement(path: readonly unknown[]): ElementNote {
  const nodes = path as readonly (Partial<HTMLInputElement> | undefined)[];
  const element = nodes[0] ?? {};
  const label = element.labels?.[0];
  // The text of a label around a field may include the field's own.
  const labelText = label && !label.contains(element as Node) && label.textContent?.trim();
  const name = element.getAttribute?.('aria-label') || labelText || element.id || element.getAttribute?.('name') || '';
  return {
    editor: EDITORS.find(([mark]) => nodes.some((node) => node?.classList?.contains(mark)))?.[1],
    kind: element.localName === 'body' ? '' : roleOf(element) || (element.localName ?? ''),
    name: name.slice(0, LONGEST_NAME),
  };
}
