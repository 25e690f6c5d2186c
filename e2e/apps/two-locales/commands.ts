import { defineCommands } from 'keywright';

export const commands = defineCommands({
  'app.show': { title: 'Show', keys: 'shift+delete', global: true },
  'note.save': { title: 'Save', keys: 'ctrl+k ctrl+s' },
});
