import { defineCommands } from 'keywright';

export const commands = defineCommands({
  'app.show': { title: 'Show', keys: 'ctrl+alt+t', global: true, when: '!locked' },
  'note.capture': { title: 'Capture', keys: 'ctrl+f9', global: true },
  'note.save': { title: 'Save', keys: 'ctrl+f9', when: 'dirty' },
});
