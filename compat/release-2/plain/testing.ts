import { auditKeymap, drivePalette } from 'keywright/testing';
import { read } from '../../release-1/plain/read.ts';
import { commands, emacs } from './registry.ts';

for (const finding of auditKeymap(commands, { relocate: true, preset: emacs })) {
  read<string | undefined>(finding.when, finding.title);
  for (const occurrence of finding.occurrences) read<true | undefined>(occurrence.standIn);
}

// A stand-in for a palette may report errors and disabled rows.
drivePalette({
  show() {},
  setQuery() {},
  choose() {},
  getState: () => ({
    open: true,
    loading: false,
    errors: [{ source: 'Files', message: 'Offline.' }],
    rows: [{ item: { title: 'Save', disabled: true } }],
  }),
});
