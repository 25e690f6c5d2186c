import { defineCommands } from 'keywright';

/** One command for each kind of input that is not a key, and one to record for. */
export const commands = defineCommands({
  back: { title: 'Back', keys: 'mouseback' },
  talk: { title: 'Talk', keys: 'mouseforward' },
  mark: { title: 'Mark', keys: 'mousemiddle', inFields: true },
  'zoom.in': { title: 'Zoom In', keys: 'mod+wheelup' },
  next: { title: 'Next', keys: 'shift+wheeldown' },
  search: { title: 'Search', keys: 'shift shift' },
  peek: { title: 'Peek', keys: 'ctrl+alt' },
  swap: { title: 'Swap', keys: 'alt+shift' },
  kill: { title: 'Kill', keys: 'ctrl+alt+k' },
  dictate: { title: 'Dictate', keys: '[ControlRight]' },
  spare: { title: 'Spare', keys: 'f2' },
});
