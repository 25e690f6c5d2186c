import type { TabState, TabsBridge } from '../messages.ts';

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElement {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Fills the strip with a button for each tab, and one that closes it. */
export function drawTabs(strip: HTMLElement, states: readonly TabState[], tabs: TabsBridge): void {
  const drawn = states.map(({ title, address, isCurrent, isStarred }, index) =>
    element(
      'div',
      { className: isCurrent ? 'tab current' : 'tab' },
      element(
        'button',
        { className: 'name', ariaCurrent: String(isCurrent), onclick: () => tabs.ask('select', index) },
        element('span', { className: 'title' }, isStarred ? `★ ${title}` : title),
        element('span', { className: 'address' }, address || title),
      ),
      element('button', { ariaLabel: `Close ${title}`, onclick: () => tabs.ask('close', index) }, '×'),
    ),
  );
  strip.replaceChildren(...drawn);
}
