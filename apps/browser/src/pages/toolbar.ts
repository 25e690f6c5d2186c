import { createShortcuts } from 'keywright';
import { commands } from '../commands.ts';
import type { TabsBridge } from '../messages.ts';
import { drawTabs } from './tab-strip.ts';

declare const tabs: TabsBridge;

const strip = document.querySelector('nav') as HTMLElement;
const address = document.querySelector('#address') as HTMLInputElement;
const search = document.querySelector('#search') as HTMLInputElement;

function edit(field: HTMLInputElement): void {
  tabs.ask('focusToolbar');
  field.focus();
  field.select();
}

const shortcuts = createShortcuts({ commands });
shortcuts.on('tab.new', () => tabs.ask('open'));
shortcuts.on('tab.close', () => tabs.ask('close'));
shortcuts.on('tab.next', () => tabs.ask('next'));
shortcuts.on('tab.duplicate', () => tabs.ask('duplicate'));
shortcuts.on('tab.star', () => tabs.ask('star'));
shortcuts.on('tab.peek', () => strip.classList.add('peeking'));
shortcuts.on('tab.peek', () => strip.classList.remove('peeking'), { keyup: true });
shortcuts.on('address.focus', () => edit(address));
shortcuts.on('page.find', () => edit(search));
shortcuts.on('page.back', () => tabs.ask('back'));
shortcuts.on('page.reload', () => tabs.ask('reload'));
shortcuts.on('page.stop', () => tabs.ask('stop'));
shortcuts.on('settings.open', () => tabs.ask('openSettings'));

for (const button of document.querySelectorAll<HTMLElement>('[data-command]')) {
  button.addEventListener('click', () => shortcuts.run(button.dataset.command as keyof typeof commands));
}
search.addEventListener('input', () => tabs.ask('find', search.value));
address.form?.addEventListener('submit', (event) => {
  event.preventDefault();
  tabs.ask('go', address.value);
});
tabs.watch((states) => {
  drawTabs(strip, states, tabs);
  const isTyping = document.hasFocus() && document.activeElement === address;
  if (!isTyping) address.value = states.find((tab) => tab.isCurrent)?.address ?? '';
});
