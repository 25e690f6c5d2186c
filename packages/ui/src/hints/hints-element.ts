import { type CSSResultGroup, css, html, nothing, type PropertyDeclarations, type PropertyValues } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { capOf } from '../../../core/src/label.ts';
import type { KeyEventLike } from '../../../core/src/stroke.ts';
import type { Shortcuts } from '../../../renderer/src/api.ts';
import { captureKeys } from '../../../renderer/src/capture-keys.ts';
import { isTextField } from '../../../renderer/src/text-field.ts';
import { ownCommand } from '../base/own-command.ts';
import { ShortcutsElement } from '../base/shortcuts-element.ts';
import { theme } from '../base/theme.ts';
import { homeRowLetters, makeLabels } from './labels.ts';
import { type Target, visibleControls } from './targets.ts';

/** The words of `<keywright-hints>`. */
export interface HintsStrings {
  /** The title and category of its command, where the app has not declared it. */
  commandTitle: string;
  commandCategory: string;
  /** Announced when the labels appear. */
  shown(count: number): string;
}

const ENGLISH: HintsStrings = {
  commandTitle: 'Jump to a Control',
  commandCategory: 'Navigation',
  shown: (count) => `${count} ${count === 1 ? 'control' : 'controls'} labelled. Type a label, or press Escape.`,
};

interface Hint extends Target {
  /** By position, so that a label works whatever the key reports. */
  readonly codes: readonly string[];
  readonly letters: readonly string[];
}

/** `<keywright-hints>`: labels the visible controls with home-row letters; typing a label activates one. */
export class KeywrightHints extends ShortcutsElement<HintsStrings> {
  static override properties: PropertyDeclarations = { command: {}, zones: {} };
  static override styles: CSSResultGroup = [
    theme,
    css`
      :host { display: contents; }
      .labels { width: 100vw; height: 100vh; margin: 0; padding: 0; overflow: hidden; border: 0; background: none; pointer-events: none; }
      .hint {
        position: absolute;
        padding: 0 4px;
        border: 1px solid var(--_background);
        border-radius: 5px;
        background: var(--_accent);
        box-shadow: 0 1px 3px rgb(0 0 0 / 0.3);
        color: var(--_background);
        font-size: 0.85em;
        font-weight: 700;
        letter-spacing: 0.05em;
      }
      .typed { font-weight: 400; text-decoration: underline; }
    `,
  ];

  /** The id of the command that shows the labels. Default: `keywright.hints`. */
  declare command: string | undefined;
  /** A selector. Only controls inside a matching element get a label. Default: the whole page. */
  declare zones: string | undefined;

  #registry: Shortcuts | undefined;
  #release: (() => void) | undefined;
  #session: { hints: readonly Hint[]; typed: string[]; end(): void } | undefined;

  /** Labels the controls that are visible now. */
  show(): void {
    this.syncRegistry();
    const shortcuts = this.#registry;
    if (!shortcuts)
      throw new Error('<keywright-hints> cannot show yet. Put it in the page and set its "shortcuts" property.');
    this.hide();
    const targets = visibleControls(this.ownerDocument, this.zones);
    if (!targets.length) return;
    const { layout, platform } = shortcuts.getState();
    const home = homeRowLetters(layout);
    const labels = makeLabels([...home.keys()], targets.length);
    const hints = targets.map((target, index) => {
      const codes = labels[index] ?? [];
      return { ...target, codes, letters: codes.map((code) => capOf(home.get(code) ?? '', platform)) };
    });

    const listening = new AbortController();
    // After any of these the labels no longer stand on their controls.
    for (const type of ['pointerdown', 'wheel', 'scroll', 'resize']) {
      addEventListener(type, () => this.hide(), { capture: true, passive: true, signal: listening.signal });
    }
    const release = captureKeys(shortcuts, (event) => this.#hear(event));
    const end = (): void => {
      listening.abort();
      release();
    };
    this.#session = { hints, typed: [], end };
    this.requestUpdate();
  }

  /** Takes the labels away. */
  hide(): void {
    this.#session?.end();
    this.#session = undefined;
    this.requestUpdate();
  }

  #hear({ type = 'keydown', key, code = '', repeat }: KeyEventLike): void {
    const session = this.#session;
    if (!session || type === 'keyup' || repeat) return;
    const typed = key === 'Backspace' ? session.typed.slice(0, -1) : [...session.typed, code];
    const [first] = startingWith(session.hints, typed);
    if (type === 'blur' || key === 'Escape') this.hide();
    else if (first?.codes.length === typed.length) {
      this.hide();
      first.element.focus();
      if (!isTextField(first.element as unknown)) first.element.click();
    } else if (first) {
      session.typed = typed;
      this.requestUpdate();
    }
  }

  protected override attach(shortcuts: Shortcuts): () => void {
    this.#registry = shortcuts;
    return () => {
      this.hide();
      this.#release?.();
      this.#registry = this.#release = undefined;
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.#registry || (this.#release && !changed.has('command'))) return;
    const { commandTitle: title, commandCategory: category } = { ...ENGLISH, ...this.strings };
    this.#release?.();
    this.#release = ownCommand(
      this.#registry,
      this.command || 'keywright.hints',
      { title, category, keys: 'mod+j' },
      () => this.show(),
    );
  }

  protected override updated(): void {
    // The top layer is the only place above a modal dialog.
    this.renderRoot.querySelector<HTMLElement>('.labels:not(:popover-open)')?.showPopover();
  }

  protected override render(): unknown {
    const { hints = [], typed = [] } = this.#session ?? {};
    const label = ({ x, y, letters }: Hint): unknown => {
      const place = (node?: Element): void => {
        (node as HTMLElement | undefined)?.style.setProperty(
          'inset',
          `${Math.max(0, y - 9)}px auto auto ${Math.max(0, x - 8)}px`,
        );
      };
      return html`<span class="hint" part="hint" ${ref(place)}><span class="typed" part="typed">${letters.slice(0, typed.length)}</span>${letters.slice(typed.length)}</span>`;
    };
    return html`<div class="visually-hidden" role="status">${hints.length ? (this.strings?.shown ?? ENGLISH.shown)(hints.length) : nothing}</div>
      ${hints.length ? html`<div class="labels" popover="manual" aria-hidden="true">${startingWith(hints, typed).map(label)}</div>` : nothing}`;
  }
}

function startingWith(hints: readonly Hint[], typed: readonly string[]): Hint[] {
  return hints.filter(({ codes }) => typed.every((code, index) => codes[index] === code));
}
