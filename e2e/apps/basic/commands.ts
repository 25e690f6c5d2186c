import { defineCommands } from 'keywright';

/** One command for each kind of chord that layouts make hard. */
export const commands = defineCommands({
  'tab.new': { title: 'New Tab', category: 'Tabs', keys: 'mod+t' },
  'tab.close': { title: 'Close Tab', category: 'Tabs', keys: 'mod+w' },
  'tab.first': { title: 'First Tab', category: 'Tabs', keys: 'mod+1' },
  'edit.undo': { title: 'Undo', category: 'Edit', keys: 'mod+z' },
  'edit.comment': { title: 'Toggle Comment', category: 'Edit', keys: 'mod+/' },
  'edit.suggest': { title: 'Suggest', category: 'Edit', keys: 'ctrl+space' },
  'edit.heading': { title: 'Heading', category: 'Edit', keys: 'ctrl+shift+2' },
  'nav.back': { title: 'Back', category: 'Go', keys: 'mod+bracketleft' },
});
