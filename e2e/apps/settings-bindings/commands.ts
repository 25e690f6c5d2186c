import { defineCommands } from 'keywright';

export const commands = defineCommands({
  'tab.select': {
    title: 'Select Tab',
    keys: 'f3',
    bindings: [
      { keys: 'mod+1', args: 0, title: 'Select First Tab', when: '!terminalFocus' },
      { keys: 'mod+2', args: { index: 1 } },
    ],
  },
  save: { title: 'Save', keys: 'mod+s' },
  find: { title: 'Find', keys: 'mod+f' },
  bold: { title: 'Bold', keys: 'mod+b', when: 'editorFocus && !readOnly' },
  note: { title: 'Quick Note', keys: 'mod+shift+f8', allowGlobal: true },
});

export const presets = {
  emacs: {
    title: 'Emacs',
    description: 'Sequences that start with Ctrl+X.',
    keys: { save: 'ctrl+x ctrl+s', find: 'ctrl+s', bold: 'f3' },
  },
};
