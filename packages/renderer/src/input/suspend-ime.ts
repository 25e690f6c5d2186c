/** What marks a `readonly` attribute as not the app's own. */
const MARK = 'keywright';
/** Unlike the attribute `contenteditable`, this changes neither the layout nor what editors know of their element. */
const USER_MODIFY = '-webkit-user-modify';

type Field = HTMLElement & { editContext?: unknown };

function lockControl(field: Field): (() => void) | undefined {
  if (field.hasAttribute('readonly')) return undefined;
  field.setAttribute('readonly', MARK);
  return () => field.getAttribute('readonly') === MARK && field.removeAttribute('readonly');
}

function lockEditable(field: Field): (() => void) | undefined {
  const { style, editContext } = field;
  const value = style.getPropertyValue(USER_MODIFY);
  const priority = style.getPropertyPriority(USER_MODIFY);
  if (value === 'read-only' || !(editContext || field.isContentEditable)) return undefined;
  const [hadStyle, hadTabIndex] = ['style', 'tabindex'].map((name) => field.hasAttribute(name));
  // What cannot be edited would lose focus.
  if (!hadTabIndex) field.tabIndex = 0;
  style.setProperty(USER_MODIFY, 'read-only', 'important');
  if (editContext) field.editContext = null;
  return () => {
    if (editContext) field.editContext ??= editContext;
    style.setProperty(USER_MODIFY, value, priority);
    if (!hadStyle && !field.getAttribute('style')) field.removeAttribute('style');
    if (!hadTabIndex) field.removeAttribute('tabindex');
  };
}

/** Chromium tells the input method of a change at the next frame, which a quick key can beat, or at once for this call. */
function tellInputMethod(field: Field): void {
  if ((field.getRootNode() as Partial<Document>).activeElement === field && field.ownerDocument.hasFocus()) {
    field.focus({ preventScroll: true });
  }
}

/**
 * Keeps the input method from the keys of a focused field, until undone or until the field has one of `endEvents`.
 * An input method takes a key before the page can refuse it, and leaves alone only a field that is read-only. Focus,
 * text, selection and undo history are not touched.
 */
export function suspendIme(element: unknown, endEvents: readonly string[]): () => void {
  const field = element as Field | null | undefined;
  const unlock = field?.style && (/^(input|textarea)$/.test(field.localName) ? lockControl : lockEditable)(field);
  if (!unlock) return () => {};
  const listening = new AbortController();
  const resume = (): void => {
    if (listening.signal.aborted) return;
    listening.abort();
    unlock();
    tellInputMethod(field);
  };
  for (const type of endEvents) field.addEventListener(type, resume, { signal: listening.signal });
  tellInputMethod(field);
  return resume;
}
