import { type LitElement, nothing, render } from 'lit';
import { focusedDocument, hasPopOuts, watchFocusedDocument } from '../../../renderer/src/internal.ts';
import { ShortcutsElement } from './shortcuts-element.ts';
import { createStandIn } from './stand-in.ts';

/** An element that shows above the window that has focus, which may be a pop-out. */
export abstract class OverlayElement<Strings extends object> extends ShortcutsElement<Strings> {
  #standIn: ShadowRoot | undefined;
  #unwatch: (() => void) | undefined;

  /** @internal The window that it draws in. */
  protected get shownIn(): typeof window {
    return this.renderRoot.ownerDocument.defaultView ?? window;
  }

  /**
   * @internal Makes `renderRoot` one in the window that has focus. `close` is called when focus goes to another of the
   * registry's windows, or this one goes away: an overlay that is out of sight must not keep the keys.
   */
  protected enterFocusedWindow(close: () => void): void {
    this.leaveWindow();
    const page = (hasPopOuts() && focusedDocument()) || this.ownerDocument;
    if (page !== this.ownerDocument) {
      this.#standIn = createStandIn(this, page, (this.constructor as typeof LitElement).elementStyles);
      this.#drawIn(this.#standIn);
    }
    const opened = focusedDocument();
    this.#unwatch = watchFocusedDocument(() => focusedDocument() === opened || close());
  }

  /** @internal Undoes `enterFocusedWindow`, once there is nothing left to show. */
  protected leaveWindow(): void {
    this.#unwatch?.();
    this.#unwatch = undefined;
    if (!this.#standIn) return;
    this.#drawIn(this.shadowRoot as ShadowRoot);
    this.#standIn.host.remove();
    this.#standIn = undefined;
  }

  #drawIn(renderRoot: ShadowRoot): void {
    render(nothing, this.renderRoot, this.renderOptions);
    Object.assign(this, { renderRoot });
    this.requestUpdate();
  }
}
