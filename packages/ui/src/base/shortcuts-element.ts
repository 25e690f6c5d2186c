import { LitElement, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { LocaleOption } from '../../../core/src/internal.ts';
import { lifecycleOf, type Shortcuts } from '../../../renderer/src/internal.ts';
import { adoptStylesIn } from './adopt-styles.ts';
import { markContent, markLanguage } from './language.ts';
import type { CommonStrings } from './reword.ts';

/** An element that works on a registry, and whose words an app can replace. */
export abstract class ShortcutsElement<Strings extends object = object> extends LitElement {
  static override properties: PropertyDeclarations = {
    shortcuts: { attribute: false },
    strings: { attribute: false },
  };

  /** The registry, from `createShortcuts`. The element is empty without one. */
  declare shortcuts: Shortcuts | undefined;
  /** Replacements for any of the element's words. */
  declare strings: Partial<Strings & CommonStrings> | undefined;

  #attachedTo: Shortcuts | undefined;
  #detach: (() => void) | undefined;
  #unwatchLocale: (() => void) | undefined;
  #stopWatchingWindow: AbortController | undefined;
  /** A document that has been closed or left keeps its elements, and tells them nothing. */
  #isAbandoned = false;

  /** @internal Starts to work on a registry. The result is called when the element leaves the page or gets another one. */
  protected abstract attach(shortcuts: Shortcuts): () => void;

  /** @internal Attaches at once, for a method that an app may call right after it has set `shortcuts`. */
  protected syncRegistry(): void {
    const wanted = this.isConnected && !this.#isAbandoned ? this.shortcuts : undefined;
    if (wanted === this.#attachedTo) return;
    this.#detach?.();
    this.#unwatchLocale?.();
    this.#detach = this.#unwatchLocale = undefined;
    this.#attachedTo = wanted;
    this.#detach = wanted && this.attach(wanted);
    this.#unwatchLocale = wanted && lifecycleOf(wanted).watch(['locale'], () => this.localeChanged());
    this.requestUpdate();
  }

  /** @internal The registry's language. */
  protected get locale(): LocaleOption | undefined {
    return this.#attachedTo?.getState().locale;
  }

  /** @internal */
  protected localeChanged(): void {
    this.requestUpdate();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document) return super.createRenderRoot();
    const { shadowRootOptions, elementStyles } = this.constructor as typeof LitElement;
    const root = this.attachShadow(shadowRootOptions);
    adoptStylesIn(root, elementStyles);
    return root;
  }

  /** @internal The move to another document has taken the styles away. */
  adoptedCallback(): void {
    if (this.shadowRoot) adoptStylesIn(this.shadowRoot, (this.constructor as typeof LitElement).elementStyles);
  }

  #watchWindow(): void {
    this.#stopWatchingWindow?.abort();
    this.#isAbandoned = false;
    if (!this.isConnected || this.ownerDocument === document) return;
    this.#stopWatchingWindow = new AbortController();
    const { signal } = this.#stopWatchingWindow;
    const follow = ({ type }: Event): void => {
      this.#isAbandoned = type === 'pagehide';
      this.syncRegistry();
    };
    for (const type of ['pagehide', 'pageshow'])
      this.ownerDocument.defaultView?.addEventListener(type, follow, { signal });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watchWindow();
    this.syncRegistry();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watchWindow();
    this.syncRegistry();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.syncRegistry();
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { locale, renderRoot } = this;
    // In a pop-out, another element stands in as the host.
    for (const host of [this, (renderRoot as ShadowRoot).host]) markLanguage(host, locale);
    // An app that has no locale may have translated the element through `strings`.
    const isEnglish = !this.strings && !this.hasAttribute('lang');
    markContent(renderRoot, locale?.tag ?? (isEnglish ? 'en' : null));
  }
}
