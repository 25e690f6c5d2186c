import 'keywright/ui';
import { EditorView, minimalSetup } from 'codemirror';
import { type Commands, createShortcuts } from 'keywright';
import '../arrived-keys.ts';
import { logRun } from '../log-run.ts';

const inputs = Array.from(document.querySelectorAll('input'), (input) => ({
  focus: () => input.focus(),
  text: () => input.value,
}));
const editors = Array.from(document.querySelectorAll('.editor'), (parent) => {
  const view = new EditorView({ parent, extensions: minimalSetup });
  return { focus: () => view.focus(), text: () => view.state.doc.toString() };
});

/** Creates the page's registry. Each command logs that it ran, and `talk` is a hold. */
function start(commands: Commands, sequenceTimeout?: number): Promise<unknown> {
  const shortcuts = createShortcuts({
    commands,
    sequenceTimeout,
    contextTitles: { deleted: 'a note has been deleted' },
  });
  for (const id of Object.keys(commands)) shortcuts.on(id, () => logRun(id));
  shortcuts.on('talk', () => logRun('quiet'), { keyup: true });
  Object.assign(window, { shortcuts });
  return shortcuts.ready;
}

Object.assign(window, { fields: { input: inputs, editor: editors }, start });
