import { createShortcuts } from 'keywright';
import { navigateByArrows } from 'keywright/ui';
import { logRun } from '../log-run.ts';

const commands = {
  find: { title: 'Find', keys: 'f' },
  inbox: { title: 'Inbox', keys: 'g i' },
  drafts: { title: '<b>Drafts</b>', keys: 'g d' },
};
const shortcuts = createShortcuts({ commands, sequenceTimeout: Infinity });
for (const id of ['find', 'inbox', 'drafts'] as const) shortcuts.on(id, () => logRun(id));
document.addEventListener('click', ({ target }) => logRun(`click ${(target as Element).id}`));
for (const element of document.querySelectorAll('keywright-hints, keywright-sequence'))
  Object.assign(element, { shortcuts });
Object.assign(window, { shortcuts, stop: navigateByArrows() });
