import { type CSSResultGroup, html, nothing, type PropertyDeclarations } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { capOf } from '../../../core/src/internal.ts';
import type { Shortcuts } from '../../../renderer/src/internal.ts';
import { CommandElement, type ElementCommand } from '../base/command-element.ts';
import { provideCommand } from '../base/element-command.ts';
import { theme } from '../base/theme.ts';
import { withStrings, wordsFor } from '../base/words.ts';
import { followModalLayers } from './command.ts';
import { homeRowLetters } from './labels.ts';
import { createHintsModel, type HintsModel } from './model.ts';
import { playRound } from './round.ts';
import { HINTS_STRINGS, type HintsStrings } from './strings.ts';
import { hintStyles } from './styles.ts';
import { findTargets, type HintTarget } from './targets.ts';

/** How far a label sticks out of its control's corner, so that it hides little of an icon. */
const OVERHANG = 8;

/** `<keywright-hints>`: a command that labels the visible controls; typing a label works one. */
export class KeywrightHints extends CommandElement<HintsStrings> {
  static override properties: PropertyDeclarations = { zones: {} };
  static override styles: CSSResultGroup = [theme, hintStyles];

  /** A selector. Only controls within a match get a label. Default: the whole page. */
  declare zones: string | undefined;

  #model: HintsModel<HintTarget> | undefined;
  #end: (() => void) | undefined;

  /** Whether the hints are showing. */
  get open(): boolean {
    return this.#model !== undefined;
  }

  /** Labels the controls that are visible now. */
  show(): void {
    const shortcuts = this.requireRegistry();
    if (this.open) return;
    const { layout, platform } = shortcuts.getState();
    const keys = [...homeRowLetters(layout)].map(([code, letter]) => ({ code, letter: capOf(letter, { platform }) }));
    const zones = this.#checkedZones();
    this.enterFocusedWindow(() => this.hide());
    const model = createHintsModel(findTargets(this.shownIn.document, zones), keys);
    this.#model = model;
    const unsubscribe = model.subscribe(() => this.requestUpdate());
    this.#end = playRound(shortcuts, this.shownIn, model, () => {
      unsubscribe();
      this.#model = this.#end = undefined;
      this.leaveWindow();
      this.requestUpdate();
    });
  }

  /** Takes the labels away, and gives the keyboard back. */
  hide(): void {
    this.#end?.();
  }

  get #words(): HintsStrings {
    return withStrings(wordsFor(this.locale, 'hints', HINTS_STRINGS), this.strings);
  }

  #checkedZones(): string | undefined {
    try {
      if (this.zones) this.matches(this.zones);
      return this.zones;
    } catch (cause) {
      const fix = 'Use a CSS selector, such as "nav, .toolbar".';
      throw new Error(`<keywright-hints> cannot read zones="${this.zones}". ${fix}`, { cause });
    }
  }

  /** @internal */
  protected override describeCommand(): ElementCommand {
    const { commandTitle: title, commandCategory: category } = this.#words;
    return { id: this.command || 'keywright.hints', title, category };
  }

  /** @internal */
  protected override handleCommand(shortcuts: Shortcuts, { id, ...words }: ElementCommand): () => void {
    const show = (): void => this.show();
    const withdraw = provideCommand(shortcuts, id, { ...words, keys: 'mod+j' }, show);
    const unfollow = followModalLayers(shortcuts, id, show);
    return () => {
      unfollow();
      withdraw();
    };
  }

  protected override updated(): void {
    const overlay = this.renderRoot.querySelector<HTMLElement>('.overlay');
    if (!overlay || !this.#model) return;
    // The top layer is the only place above a modal dialog. Showing anew puts it over the latest one.
    if (overlay.matches(':popover-open')) overlay.hidePopover();
    overlay.showPopover();
    const { hints } = this.#model.getState();
    const { clientWidth, clientHeight } = overlay;
    const labels = Array.from(overlay.querySelectorAll<HTMLElement>('.hint'));
    const placed: DOMRect[] = [];
    const sizes = labels.map((label) => label.getBoundingClientRect());
    for (const [index, { target }] of hints.entries()) {
      const { width, height } = sizes[index] as DOMRect;
      let x = Math.max(0, Math.min(target.x - OVERHANG, clientWidth - width));
      let y = Math.max(0, Math.min(target.y - OVERHANG, clientHeight - height));
      const collides = (box: DOMRect): boolean =>
        x < box.right && box.left < x + width && y < box.bottom && box.top < y + height;
      // Nested controls share a corner.
      for (let other = placed.find(collides); other; other = placed.find(collides)) {
        if (other.right + width <= clientWidth) x = other.right;
        else y = other.bottom;
      }
      placed.push(new DOMRect(x, y, width, height));
      Object.assign((labels[index] as HTMLElement).style, { left: `${x}px`, top: `${y}px` });
    }
  }

  protected override render(): unknown {
    const { hints = [], typed = [] } = this.#model?.getState() ?? {};
    const words = this.#words;
    const labels = repeat(
      hints,
      ({ target }) => target,
      ({ label }) =>
        html`<span class="hint" part="hint">${label.map(({ letter }, index) =>
          index < typed.length ? html`<span class="typed" part="typed">${letter}</span>` : html`<span>${letter}</span>`,
        )}</span>`,
    );
    const content = hints.length ? labels : html`<p class="empty" part="empty">${words.empty}</p>`;
    const status = hints.length ? words.shown(hints.length) : words.empty;
    return html`
      <div class="visually-hidden" role="status">${this.open ? status : nothing}</div>
      ${this.open ? html`<div class="overlay" popover="manual" aria-hidden="true">${content}</div>` : nothing}
    `;
  }
}
