import { LitElement, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { Shortcuts } from '../../../renderer/src/internal.ts';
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

  /** @internal Starts to work on a registry. The result is called when the element leaves the page or gets another one. */
  protected abstract attach(shortcuts: Shortcuts): () => void;

  /** @internal Attaches at once, for a method that an app may call right after it has set `shortcuts`. */
  protected syncRegistry(): void {
    const wanted = this.isConnected ? this.shortcuts : undefined;
    if (wanted === this.#attachedTo) return;
    this.#detach?.();
    this.#detach = undefined;
    this.#attachedTo = wanted;
    this.#detach = wanted && this.attach(wanted);
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.syncRegistry();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.syncRegistry();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.syncRegistry();
  }
}
