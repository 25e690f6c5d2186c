import { defineCommands } from 'keywright';

/** The toolbar handles all of these but `window.new`, which main handles, and `tab.mute`, which nothing does. */
export const commands = defineCommands({
  'tab.close': { title: 'Close Tab', keys: 'mod+w' },
  'tab.pin': { title: 'Pin Tab', keys: 'mod+k p' },
  'tab.mute': { title: 'Mute Tab', keys: 'mod+m' },
  'page.back': { title: 'Back', keys: ['alt+b', 'mouseback'], when: 'canGoBack' },
  'page.up': { title: 'Up', keys: ['u', 'ctrl+left', 'shift shift'] },
  'page.find': { title: 'Find', keys: 'mod+f', inEmbedded: 'after' },
  'page.bold': { title: 'Bold', keys: 'mod+b', inEmbedded: false },
  'address.clear': { title: 'Clear Address', keys: 'mod+backspace' },
  'address.go': { title: 'Go', keys: 'mod+g' },
  'tabs.group': { title: 'Group Tabs', keys: 'mod+g' },
  'window.new': { title: 'New Window', keys: 'mod+n', when: '!locked' },
});
