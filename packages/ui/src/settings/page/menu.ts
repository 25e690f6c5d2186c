import { html, nothing } from 'lit';
import { CHECK, icon } from '../../base/icon.ts';
import type { PageHost } from './page.ts';

/** One line of the menu. With `checked` it shows or hides something. */
export interface MenuItem {
  readonly name: string;
  readonly label: string;
  /** A longer form of the label, for screen readers. */
  readonly spoken?: string;
  readonly detail?: string;
  readonly checked?: boolean;
  readonly disabled?: boolean;
  run(): unknown;
}

const DOTS =
  'M3 7.5a.5.5 0 1 0 0 1 .5.5 0 0 0 0-1Zm5 0a.5.5 0 1 0 0 1 .5.5 0 0 0 0-1Zm5 0a.5.5 0 1 0 0 1 .5.5 0 0 0 0-1Z';

/** The ⋯ button and its menu. A line parts one group of items from the next. */
export function createMenu(host: PageHost): { render(groups: readonly (readonly MenuItem[])[]): unknown } {
  const { element } = host;
  let isOpen = false;

  const items = (): HTMLElement[] => [...element.renderRoot.querySelectorAll<HTMLElement>('.menu-item')];
  const show = (shown: boolean): void => {
    isOpen = shown;
    element.requestUpdate();
  };
  const open = async (index: number): Promise<void> => {
    show(true);
    await element.updateComplete;
    items().at(index)?.focus();
  };
  // A dialog that an item opens gives focus back to where it was, so that must be the button.
  const close = (): void => {
    element.renderRoot.querySelector<HTMLElement>('.menu-button')?.focus();
    show(false);
  };

  const onKeydown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const all = items();
    const at = all.indexOf(event.target as HTMLElement);
    const next = { ArrowDown: (at + 1) % all.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[event.key];
    if (isOpen && event.key === 'Escape') close();
    else if (next !== undefined && (isOpen || event.key.startsWith('Arrow'))) void open(next);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const onFocusout = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    if (isOpen && !(currentTarget as Element).contains(relatedTarget as Node | null)) show(false);
  };
  const toggle = (event: Event): void => {
    // Otherwise an app's `navigateByArrows` would work this menu too.
    event.preventDefault();
    if (isOpen) close();
    else void open(0);
  };

  const itemView = ({ name, label, spoken, detail, checked, disabled, run }: MenuItem): unknown => {
    const choose = (): void => {
      if (disabled) return;
      close();
      run();
    };
    return html`<button class="menu-item" part="menu-item ${name === 'preset' ? name : ''}" data-item=${name} tabindex="-1"
      role=${checked === undefined ? 'menuitem' : 'menuitemcheckbox'} aria-checked=${checked ?? nothing}
      aria-label=${spoken ?? nothing} aria-disabled=${disabled || nothing} @click=${choose}>
      <span>${label}${detail ? html`<small class="muted">${detail}</small>` : nothing}</span>${checked ? icon(CHECK) : nothing}
    </button>`;
  };

  return {
    render: (groups) => html`<div class="menu" @keydown=${onKeydown} @focusout=${onFocusout}>
      <button class="icon-only menu-button" part="menu-button" aria-haspopup="menu" aria-expanded=${isOpen}
        aria-label=${host.text.moreActions} title=${host.text.moreActions} @click=${toggle}>${icon(DOTS)}</button>
      <div class="menu-list" part="menu" role="menu" tabindex="-1" aria-label=${host.text.moreActions} ?hidden=${!isOpen}>
        ${groups
          .filter((group) => group.length)
          .map((group, index) => html`${index ? html`<hr />` : nothing}${group.map(itemView)}`)}
      </div>
    </div>`,
  };
}
