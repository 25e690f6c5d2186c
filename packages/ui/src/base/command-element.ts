import type { PropertyDeclarations, PropertyValues } from 'lit';
import type { Shortcuts } from '../../../renderer/src/internal.ts';
import { OverlayElement } from './overlay-element.ts';

/** The command of an element, as it is registered if the app has not declared it. */
export interface ElementCommand {
  id: string;
  title: string;
  category: string;
}

/** An overlay that a rebindable command opens. */
export abstract class CommandElement<Strings extends object> extends OverlayElement<Strings> {
  static override properties: PropertyDeclarations = { command: {} };

  /** The id of the command that opens it. Default: `keywright.cheatsheet` or `keywright.hints`. */
  declare command: string | undefined;

  #registry: Shortcuts | undefined;
  #claim: { key: string; release: () => void } | undefined;

  abstract hide(): void;
  /** @internal */
  protected abstract describeCommand(): ElementCommand;
  /** @internal Starts to handle the command. Returns its undo. */
  protected abstract handleCommand(shortcuts: Shortcuts, command: ElementCommand): () => void;

  /** @internal The registry to open on, with the command in place. */
  protected requireRegistry(): Shortcuts {
    this.syncRegistry();
    if (!this.#registry) {
      throw new Error(`<${this.localName}> cannot open yet. Put it in the page and set its "shortcuts" property.`);
    }
    this.#claimCommand();
    return this.#registry;
  }

  #claimCommand(): void {
    const command = this.describeCommand();
    const key = JSON.stringify(command);
    if (!this.#registry || key === this.#claim?.key) return;
    this.#claim?.release();
    this.#claim = { key, release: this.handleCommand(this.#registry, command) };
  }

  /** @internal */
  protected override attach(shortcuts: Shortcuts): () => void {
    this.#registry = shortcuts;
    return () => {
      this.hide();
      this.#claim?.release();
      this.#registry = this.#claim = undefined;
    };
  }

  /** @internal At once, so that lists of commands have the new title when they follow. */
  protected override localeChanged(): void {
    super.localeChanged();
    this.#claimCommand();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#claimCommand();
  }
}
