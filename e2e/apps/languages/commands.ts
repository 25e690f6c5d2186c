import type { Commands } from 'keywright';

// The app's own words are Greek or Arabic, so a Latin word on the screen is Keywright's, or is code.
const [FILE, EDIT] = ['Αρχείο', 'Επεξεργασία'];

const endings = [...'abcdefghijlmnopq'].map((key, index) => [
  `α${index}`,
  { title: `Σημείωση ${index}`, category: 'Ωμέγα', keys: `mod+k ${key}` },
]);

export const commands: Commands = {
  'app.new': { title: 'Νέα καρτέλα', category: FILE, description: 'Ανοίγει μια άδεια καρτέλα.', keys: 'mod+t' },
  'app.save': { title: 'حفظ الملف', category: FILE, keys: 'mod+k mod+s' },
  'app.close': { title: 'Κλείσιμο', category: FILE, keys: ['mod+shift+delete', 'mousemiddle'] },
  'app.show': { title: 'Εμφάνιση', category: FILE, keys: 'shift+delete', global: true },
  'app.note': { title: 'Σημείωμα', category: FILE, keys: 'mod+shift+f8', allowGlobal: true },
  'app.rename': { title: 'Μετονομασία', category: FILE },
  'app.options': { title: 'Επιλογές', category: FILE, keys: 'mod+,' },
  'app.rival': { title: 'Αντίπαλος', category: FILE, keys: 'mod+,' },
  'app.undo': { title: 'Αναίρεση', category: EDIT, keys: 'mod+z' },
  'app.all': { title: 'Επιλογή όλων', category: EDIT, keys: 'mod+a' },
  'app.accent': { title: 'Τόνος', category: EDIT, keys: 'mod+ñ' },
  'app.bold': { title: 'Έντονα', category: EDIT, keys: 'mod+b', when: 'ctxEditor && !ctxLocked' },
  'app.leave': { title: 'Έξοδος', category: EDIT, keys: 'escape' },
  'app.next': { title: 'Επόμενο', category: EDIT, keys: 'pagedown', layer: 'διάλογος' },
  'app.rare': { title: 'Σπάνια', keys: ['shift shift', 'mod+numpad1', '[ControlRight]', 'alt+wheelup', 'mod+space'] },
  'app.select': {
    title: 'Καρτέλα',
    category: FILE,
    bindings: [
      { keys: 'mod+1', args: 0, title: 'Πρώτη καρτέλα', when: 'ctxCount > 2 || ctxLocked' },
      { keys: 'mod+2', args: 1, when: 'ctxUntitled' },
    ],
  },
  ...Object.fromEntries(endings),
};

export const presets = {
  other: {
    title: 'Άλλο',
    description: 'Άλλα πλήκτρα.',
    keys: { 'app.save': 'ctrl+x ctrl+s', 'app.undo': 'mod+t', 'app.all': null, 'app.close': 'f9', 'app.note': 'f10' },
  },
};

export const contextTitles = { ctxEditor: 'στον επεξεργαστή', ctxLocked: 'κλειδωμένο', ctxCount: 'το πλήθος' };
