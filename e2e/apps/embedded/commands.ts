import { defineCommands } from 'keywright';

/** One command for each way in which a key could be taken twice, or from the wrong side. */
export const commands = defineCommands({
  'tab.new': { title: 'New Tab', keys: 'mod+t' },
  'file.saveAll': { title: 'Save All', keys: 'mod+k s' },
  'file.copyPath': { title: 'Copy Path', keys: 'mod+k mod+c' },
  'file.print': { title: 'Print', keys: 'mod+p', when: 'printable' },
  'edit.copy': { title: 'Copy', keys: 'mod+c' },
  'edit.indent': { title: 'Indent', keys: 'mod+i' },
  'edit.mention': { title: 'Mention', keys: ['ctrl+alt+q', 'mod+k @'] },
  'list.next': { title: 'Next', keys: 'j' },
  'view.close': { title: 'Close', keys: 'escape' },
  'view.zoom': { title: 'Zoom', keys: 'mod+u' },
  'pane.find': { title: 'Find', keys: 'mod+f' },
  'pane.declined': { title: 'Declined', keys: ['mod+b', 'mod+shift+b'] },
  'voice.talk': { title: 'Talk', keys: 'f8' },
});
