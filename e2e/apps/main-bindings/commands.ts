import type { Commands, Presets } from 'keywright';

export const commands: Commands = {
  'tab.select': {
    title: 'Select Tab',
    allowGlobal: true,
    bindings: [
      { keys: 'mod+1', args: 0, title: 'First Tab' },
      { keys: 'mod+2', args: 1, when: 'manyTabs' },
    ],
  },
  'view.wrap': { title: 'Wrap', keys: 'mod+j', checked: 'wrap' },
  'theme.dark': { title: 'Dark', checked: 'theme == dark' },
  'theme.light': { title: 'Light', checked: 'theme == light' },
  'list.find': { title: 'Find in List', keys: 'mod+f' },
  'text.find': { title: 'Find in Text', keys: 'mod+f' },
  'app.show': {
    title: 'Show',
    global: true,
    bindings: [
      { keys: 'ctrl+alt+n', args: 'notes' },
      { keys: 'ctrl+alt+m', args: 'mail', when: 'online' },
      { keys: 'ctrl+alt+l', args: 'local', global: false },
    ],
  },
};

/** Only pages are given these. */
export const presets: Presets = { other: { title: 'Other', keys: { 'view.wrap': 'mod+u', 'app.show': 'ctrl+alt+o' } } };
