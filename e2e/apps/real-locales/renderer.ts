import 'keywright/ui';
import { createShortcuts } from 'keywright';
import { ar, de } from 'keywright/locales';

const commands = {
  save: { title: 'Speichern', keys: 'mod+s' },
  path: { title: 'Den vollständigen Pfad der aktiven Datei in die Zwischenablage kopieren', keys: 'mod+e' },
  saveAll: { title: 'Alle Dateien speichern', keys: 'mod+shift+k mod+shift+s' },
  wipe: { title: 'Wort links löschen', keys: 'mod+shift+backspace' },
  zoom: { title: 'Vergrößern', keys: 'mod+alt+shift+wheelup' },
  find: { title: 'Überall suchen', keys: ['[ShiftLeft] [ShiftLeft]', '[ControlRight] [ControlRight]'] },
  longest: { title: 'Zeilenumbruch', keys: 'mod+alt+shift+backspace mod+alt+shift+space' },
  prefs: { title: 'Prefs', keys: 'mod+,' },
  rival: { title: 'Rival', keys: 'mod+,', when: 'editorFocus && !readOnly' },
  copy: { title: 'نسخ', keys: 'f2', when: 'count > -3 && listFocus' },
};
const contextTitles = { editorFocus: 'in the editor', listFocus: 'في القائمة' };
const shortcuts = createShortcuts({ commands, contextTitles, onClash: 'allow' });
for (const id of Object.keys(commands) as (keyof typeof commands)[]) shortcuts.on(id, () => {});
for (const element of document.querySelectorAll('keywright-settings, keywright-palette, keywright-cheatsheet')) {
  Object.assign(element, { shortcuts });
}
const locales = { ar, de, en: null };
Object.assign(window, { shortcuts, speak: (language: keyof typeof locales) => shortcuts.setLocale(locales[language]) });
