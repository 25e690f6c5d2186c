import { defineCommands } from 'keywright';

/** The one list that main, the toolbar and Settings share. */
export const commands = defineCommands({
  // These run before a site sees their keys.
  'window.new': { title: 'New Window', keys: 'mod+n' },
  'tab.new': { title: 'New Tab', keys: 'mod+t' },
  'tab.close': { title: 'Close Tab', keys: 'mod+w' },
  'tab.next': { title: 'Next Tab', keys: 'ctrl+tab' },
  'tab.duplicate': { title: 'Duplicate Tab', keys: 'mod+k d' },
  'tab.peek': { title: 'Show Addresses While Held', keys: 'f2' },
  'address.focus': { title: 'Focus Address', keys: 'mod+l' },
  'page.back': { title: 'Back', keys: { mac: 'meta+[', default: 'alt+left' } },
  'settings.open': { title: 'Settings', keys: 'mod+,' },
  // A site may have its own search, dialogs and fields, so it goes first.
  'page.find': { title: 'Find', keys: 'mod+f', inEmbedded: 'after' },
  'page.stop': { title: 'Stop', keys: 'escape', inEmbedded: 'after' },
  'page.reload': { title: 'Reload', keys: 'r', inEmbedded: 'after' },
  // In a site this key always means bold.
  'tab.star': { title: 'Star Tab', keys: 'mod+b', inEmbedded: false },
});
