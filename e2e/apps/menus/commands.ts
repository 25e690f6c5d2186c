import { defineCommands } from 'keywright';

export const commands = defineCommands({
  'tab.new': { title: 'New Tab', keys: 'mod+t' },
  'file.save': { title: 'Save & Close', keys: 'mod+s', when: 'dirty' },
  'file.saveAll': { title: 'Save All', keys: 'mod+k s' },
  'edit.comment': { title: 'Toggle Comment', keys: 'mod+/' },
  'window.new': { title: 'New Window', keys: 'mod+n' },
});
