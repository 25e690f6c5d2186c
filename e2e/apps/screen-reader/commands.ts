import { defineCommands } from 'keywright';

/** Rows with a description, a condition, two bindings and none; and keys whose caps are not words. */
export const commands = defineCommands({
  'tab.new': { title: 'New Tab', category: 'Tabs', keys: 'mod+t', description: 'Opens an empty note' },
  'tab.next': { title: 'Next Tab', category: 'Tabs', keys: ['alt+right', 'mod+]'] },
  'line.down': { title: 'Move Line', category: 'Edit', keys: 'alt+down', when: '!readOnly' },
  'line.sort': { title: 'Sort Lines', category: 'Edit' },
});
