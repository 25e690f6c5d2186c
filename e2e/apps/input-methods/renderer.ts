import 'keywright/ui';
import { type Commands, createRecorder, createShortcuts } from 'keywright';
import '../arrived-keys.ts';
import { logRun } from '../log-run.ts';

const commands: Commands = {
  note: { title: 'New Note', keys: 'mod+k n' },
  save: { title: 'Save', keys: 'mod+s' },
  letter: { title: 'Letter', keys: ['a', 'g', 'k', 'n', 's'] },
  // Each input method's test word finds this one in the palette, composed or committed.
  words: { title: '한 你 か ni', keys: 'mod+y' },
  edit: { title: 'Editing Key', keys: ['enter', 'escape', 'space', 'tab', 'left', 'down'], inFields: true },
};

const shortcuts = createShortcuts({ commands, sequenceTimeout: 60_000 });
for (const id of Object.keys(commands)) shortcuts.on(id, () => logRun(id));

for (const element of document.querySelectorAll('keywright-palette, keywright-cheatsheet, keywright-settings')) {
  Object.assign(element, { shortcuts });
}

const heard: string[] = [];
for (const type of ['compositionstart', 'compositionend', 'input', 'focusin', 'focusout']) {
  addEventListener(type, () => heard.push(type), { capture: true });
}
Object.assign(window, { shortcuts, heard, recorder: createRecorder(shortcuts) });
