import { defineCommands } from 'keywright';

/** One command for each kind of row. */
export const commands = defineCommands({
  'tab.new': { title: 'New Tab', category: 'Tabs', keys: 'mod+t', description: 'Opens an empty note' },
  'tab.next': { title: 'Next Tab', category: 'Tabs', keys: ['mod+pagedown', 'f6'] },
  'edit.undo': { title: 'Undo', category: 'Edit', keys: 'mod+z' },
  'edit.saveAll': { title: 'Save All', category: 'Edit', keys: 'mod+k s', when: 'editorFocus && !readOnly' },
  'edit.accent': { title: 'Accent', category: 'Edit', keys: 'mod+ñ' },
  'app.show': { title: 'Show Window', category: 'App', keys: 'ctrl+f9', global: true },
  'app.twoSteps': { title: 'Quick Note', category: 'App', keys: 'ctrl+f8 n', global: true },
  'app.markup': { title: `<img src=x> ${'Donaudampfschifffahrt'.repeat(4)}` },
});

export const presets = { other: { title: 'Other', keys: { 'edit.saveAll': 'f4' } } };
