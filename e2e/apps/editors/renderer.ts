import 'keywright/ui';
// Monaco without its languages, and with only the feature that has Ctrl+Enter.
import 'monaco-editor/features/linesOperations/register.js';
import { Editor } from '@tiptap/core';
import { StarterKit } from '@tiptap/starter-kit';
import { EditorView, minimalSetup } from 'codemirror';
import { type Commands, createShortcuts, traceKey } from 'keywright';
import { editor } from 'monaco-editor/editor/editor.api.js';
import { logRun } from '../log-run.ts';

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

const codeMirror = new EditorView({ parent: byId('CodeMirror'), extensions: minimalSetup });
const monaco = editor.create(byId('Monaco'), { minimap: { enabled: false } });
// The bundler drops Monaco's style sheets, and without them it cannot tell where a click is.
byId('Monaco').addEventListener('mousedown', (event) => {
  event.preventDefault();
  monaco.focus();
});
const tiptap = new Editor({ element: byId('Tiptap'), extensions: [StarterKit] });
byId('greedy').addEventListener('keydown', (event) => event.stopPropagation());

/** For each editor: empty and focus it, and read its text. */
const editors = {
  CodeMirror: {
    reset() {
      codeMirror.dispatch({ changes: { from: 0, to: codeMirror.state.doc.length } });
      codeMirror.focus();
    },
    text: () => codeMirror.state.doc.toString(),
  },
  Monaco: {
    reset() {
      monaco.setValue('');
      monaco.focus();
    },
    text: () => monaco.getValue(),
  },
  Tiptap: {
    reset() {
      tiptap.commands.clearContent();
      tiptap.view.focus();
    },
    text: () => tiptap.getText({ blockSeparator: '\n' }),
  },
};

/** Replaces the page's registry by one whose commands log that they ran. */
function start(commands: Commands): void {
  (window as { shortcuts?: { dispose(): void } }).shortcuts?.dispose();
  const shortcuts = createShortcuts({ commands, storage: null, sequenceTimeout: Number.POSITIVE_INFINITY });
  for (const id of Object.keys(commands)) shortcuts.on(id, () => logRun(id));
  Object.assign(window, { shortcuts });
  Object.assign(document.querySelector('keywright-settings') as Element, { shortcuts });
}

Object.assign(window, { editors, start, traceKey });
