import { type Commands, createShortcuts } from 'keywright';
import 'keywright/ui';
import type { PaletteItem, PaletteOptions } from 'keywright/ui';
import { commands as basic } from '../basic/commands.ts';
import { logRun } from '../log-run.ts';

const commands: Commands = {
  ...basic,
  save: { title: 'Save', category: 'File', icon: '💾', description: 'Write the file to disk', keys: 'mod+s' },
  bold: { title: '<b>Bold</b>', category: 'Edit', keys: 'mod+b', when: 'editing' },
  submit: { title: 'Submit', keys: 'enter', palette: false },
  dismiss: { title: 'Dismiss', keys: 'escape', palette: false },
};
const shortcuts = createShortcuts({ commands });
for (const id of Object.keys(commands)) shortcuts.on(id, () => logRun(id));

const editor = document.querySelector('textarea');
editor?.addEventListener('focus', () => shortcuts.setContext('editing', true));
editor?.addEventListener('blur', () => shortcuts.setContext('editing', false));
document.querySelector('button')?.addEventListener('click', () => logRun('clicked'));

const violations: string[] = [];
document.addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));

function addMany(count: number): void {
  const many = Array.from({ length: count }, (_, index) => {
    return [`many.${index}`, { title: `Extra ${index}`, category: `Group ${Math.floor(index / 25)}` }] as const;
  });
  shortcuts.register(Object.fromEntries(many));
  for (const [id] of many) shortcuts.on(id, () => logRun(id));
}

const remote: { answer?(items: PaletteItem[]): void } = {};
const options: PaletteOptions = {
  modes: {
    '#': {
      title: 'Tickets',
      sources: [
        { title: 'Server', items: () => new Promise((answer) => Object.assign(remote, { answer })) },
        { title: 'Archive', items: () => Promise.reject(new Error('It is offline.')) },
      ],
    },
  },
};

const palette = Object.assign(document.querySelector('keywright-palette') as HTMLElement, { shortcuts, options });
Object.assign(window, { shortcuts, palette, addMany, remote, violations });
