import { defineCommands } from 'keywright';

export const commands = defineCommands({
  'edit.undo': { title: 'Undo', keys: 'mod+z' },
  'edit.comment': { title: 'Toggle Comment', keys: 'mod+/' },
  'edit.umlaut': { title: 'Umlaut', keys: 'mod+ü' },
  'app.show': { title: 'Show', keys: 'ctrl+shift+y', global: true },
});
