import { defineCommands } from 'keywright';

/** One command for each way to share a key with another page. Main handles those that begin with `main`. */
export const commands = defineCommands({
  'tab.close': { title: 'Close Tab', keys: 'mod+w' },
  'tab.pin': { title: 'Pin Tab', keys: 'mod+k p' },
  'page.only': { title: 'Not in the Menu', keys: 'mod+j' },
  'page.back': { title: 'Back', keys: 'alt+b', when: 'canGoBack' },
  'page.find': { title: 'Find', keys: 'mod+f', inEmbedded: 'after' },
  'page.stop': { title: 'Stop', keys: 'escape', inEmbedded: 'after' },
  'page.up': { title: 'Up', keys: ['u', 'ctrl+left', 'g u', 'space'], inEmbedded: 'after' },
  'page.reload': { title: 'Reload', keys: 'mod+r', inEmbedded: 'after' },
  'page.talk': { title: 'Talk', keys: 'f8', inEmbedded: 'after' },
  'page.bold': { title: 'Bold', keys: 'mod+b', inEmbedded: false },
  // It loses to the next one, except where that leaves the key to the embedded page.
  'page.duplicate': { title: 'Duplicate', keys: 'mod+d' },
  'page.delete': { title: 'Delete', keys: 'mod+d', inEmbedded: false },
  'main.window': { title: 'New Window', keys: 'mod+n', when: '!locked' },
  'main.quiet': { title: 'Not in the Menu Either', keys: 'mod+m' },
});
