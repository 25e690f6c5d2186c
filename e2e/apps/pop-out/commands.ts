import { defineCommands } from 'keywright';

export const commands = defineCommands({
  'tab.new': { title: 'New Tab', category: 'Tabs', keys: 'mod+t' },
  'list.next': { title: 'Next Row', category: 'List', keys: 'j' },
  'file.saveAll': { title: 'Save All', category: 'File', keys: 'mod+k s' },
  'pane.find': { title: 'Find in Pane', category: 'Pane', keys: 'mod+f' },
  'canvas.pan': { title: 'Pan', category: 'Canvas', keys: 'space' },
  'main.tools': { title: 'Developer Tools', category: 'Main', keys: 'f12' },
  'main.window': { title: 'New Window', category: 'Main', keys: ['mod+alt+n', 'mod+alt+m w'], when: '!locked' },
  'main.greedy': { title: 'Greedy', category: 'Main', keys: ['q', 'mod+a', 'mod+x', 'mod+v', 'mod+p'] },
});
