import 'keywright/ui';
import { type Commands, createShortcuts } from 'keywright';
import { commands as basic } from '../basic/commands.ts';
import { logRun } from '../log-run.ts';

const commands: Commands = {
  ...basic,
  bold: { title: '<b>Bold</b>', category: 'Edit', keys: 'mod+b', when: 'editing' },
  next: { title: 'Next Tab', category: 'Tabs', keys: 'g n' },
  dismiss: { title: 'Dismiss', keys: 'escape' },
};
const shortcuts = createShortcuts({ commands });
for (const id of Object.keys(commands)) shortcuts.on(id, () => logRun(id));

const editor = document.querySelector('textarea');
editor?.addEventListener('focus', () => shortcuts.setContext('editing', true));
editor?.addEventListener('blur', () => shortcuts.setContext('editing', false));

/** Adds commands that each have a sequence of their own. */
function addMany(count: number): void {
  const keysOf = (index: number): string =>
    `alt+k ${[...String(index).padStart(String(count - 1).length, '0')].join(' ')}`;
  const many = Array.from({ length: count }, (_, index) => {
    const category = `Group ${Math.floor(index / 25)}`;
    return [`many.${index}`, { title: `Extra ${index}`, category, keys: keysOf(index) }] as const;
  });
  shortcuts.register(Object.fromEntries(many));
  for (const [id] of many) shortcuts.on(id, () => logRun(id));
}

for (const element of document.querySelectorAll('keywright-kbd, keywright-cheatsheet')) {
  Object.assign(element, { shortcuts });
}
Object.assign(window, { shortcuts, addMany, sheet: document.querySelector('keywright-cheatsheet') });
