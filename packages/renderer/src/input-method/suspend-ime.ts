import { focusedElement } from '../focus/text-field.ts';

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

function lock(element: Element | null): (() => void) | undefined {
  const field = element as Field | null;
  return field?.style && (/^(input|textarea)$/.test(field.localName) ? lockControl : lockEditable)(field);
}

/**
 * Keeps the input method from the focused field, and from each that gets focus in its document, until undone. An input
 * method takes a key before the page can refuse it, and leaves alone only a field that is read-only. Focus, text,
 * selection and undo history are not touched.
 */
export function suspendIme(): () => void {
  const field = focusedElement();
  let unlock = lock(field);
  const follow = ({ type }: Event): void => {
    unlock?.();
    unlock = type === 'focusin' ? lock(focusedElement()) : undefined;
  };
  const listeners = new AbortController();
  // Focus that moves within a shadow root is not heard outside it.
  for (const root of [field?.ownerDocument, field?.getRootNode?.()]) {
    for (const type of ['focusin', 'focusout'])
      root?.addEventListener(type, follow, { capture: true, signal: listeners.signal });
  }
  return () => {
    listeners.abort();
    unlock?.();
    unlock = undefined;
  };
}

/** The composition that a key begins comes right after its keydown. This allows for a busy system. */
const COMPOSITION_MS = 100;

/**
 * Call at a keydown that an input method has taken, so that it composes nothing. A read-only field refuses the
 * composition, and Chromium then tells the input method to drop it. It ends by itself, or when the result is called.
 */
export function refuseComposition(): () => void {
  const page = focusedElement()?.ownerDocument;
  const keydown = page?.defaultView?.event;
  const resume = suspendIme();
  const listeners = new AbortController();
  const end = (): void => {
    clearTimeout(timer);
    listeners.abort();
    resume();
  };
  const timer = setTimeout(end, COMPOSITION_MS);
  for (const type of ['keydown', 'pointerdown']) {
    page?.addEventListener(type, (event) => event === keydown || end(), { capture: true, signal: listeners.signal });
  }
  return end;
}
