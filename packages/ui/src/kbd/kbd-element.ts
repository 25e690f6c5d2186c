import { type CSSResultGroup, css, nothing, type PropertyDeclarations, type PropertyValues } from 'lit';
import { describeKeys, isSameData, type KeyDescription, type Shortcuts } from '../../../renderer/src/internal.ts';
import { keyCapStyles, keyCaps } from '../base/key-caps.ts';
import { ShortcutsElement } from '../base/shortcuts-element.ts';
import { theme } from '../base/theme.ts';

/** `<keywright-kbd>`: the keys that run a command on the user's layout. It has the attribute `empty` if none does. */
export class KeywrightKbd extends ShortcutsElement {
  static override properties: PropertyDeclarations = { command: { reflect: true }, args: { type: Object } };
  static override styles: CSSResultGroup = [
    theme,
    keyCapStyles,
    css`
      :host {
        font: inherit;
      }
      :host([empty]) {
        display: none;
      }
      .keys {
        flex-wrap: nowrap;
        column-gap: 0.7em;
        vertical-align: baseline;
      }
      .step {
        flex-wrap: nowrap;
        gap: 0.16em;
      }
      .step + .step::before {
        left: calc(-0.35em - 1.5px);
      }
      /* Low enough to leave the spacing of a paragraph's lines alone. */
      kbd {
        min-width: 1.65em;
        padding: 0 0.4em;
        font-size: 0.85em;
        line-height: 1.35;
      }
    `,
  ];

  /** The id of the command. */
  declare command: string | undefined;

  /** Shows the keys that have these arguments. As an attribute, JSON. */
  declare args: unknown;

  #shown: KeyDescription | undefined;

  #describe(): KeyDescription | undefined {
    return this.shortcuts && this.command ? describeKeys(this.shortcuts, this.command, this.args) : undefined;
  }

  /** @internal */
  protected override attach(shortcuts: Shortcuts): () => void {
    return shortcuts.subscribe(() => !isSameData(this.#describe(), this.#shown) && this.requestUpdate());
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#shown = this.#describe();
    this.toggleAttribute('empty', !this.#shown?.label);
  }

  protected override render(): unknown {
    if (!this.#shown?.label) return nothing;
    const { caps, spoken } = this.#shown;
    return keyCaps(caps, spoken);
  }
}
