import { focusedElement, PageFocus } from '../../../../renderer/src/internal.ts';

/** Where focus is during a test. */
export interface FollowedFocus {
  /** Whether it has gone on to something outside the Settings page that works with keys of its own. */
  isInEditor(): boolean;
  stop(): void;
}

/** Follows focus from the button that starts a test. `onLeave` is called once it is neither there nor in an editor. */
export function followFocus(button: HTMLElement, settings: HTMLElement, onLeave: () => void): FollowedFocus {
  const page = button.ownerDocument;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const isInEditor = (): boolean => {
    const element = focusedElement();
    if (!element || /^(body|dialog|iframe|webview)$/.test(element.localName)) return false;
    const { path, control } = new PageFocus({ target: element });
    return !control && !path.includes(settings) && !element.contains(settings);
  };
  const check = (): void => {
    if (!page.hasFocus() || !(button.matches(':focus') || isInEditor())) onLeave();
  };
  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    clearTimeout(timer);
    if (relatedTarget && settings.shadowRoot?.contains(relatedTarget as Node)) onLeave();
    // An editor may take focus only after it has fallen to the body.
    else timer = setTimeout(check);
  };

  // A move within a shadow tree is not heard outside it.
  button.addEventListener('blur', onFocusOut);
  page.addEventListener('focusout', onFocusOut, { capture: true });
  return {
    isInEditor,
    stop() {
      clearTimeout(timer);
      button.removeEventListener('blur', onFocusOut);
      page.removeEventListener('focusout', onFocusOut, { capture: true });
    },
  };
}
