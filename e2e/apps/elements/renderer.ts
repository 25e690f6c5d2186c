import { bindAriaShortcuts, bindElement, createShortcuts, watchHeldKeys } from 'keywright';
import { logRun } from '../log-run.ts';

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const shortcuts = createShortcuts({
  commands: { save: { title: 'Save', keys: 'mod+s' }, search: { title: 'Search', keys: '/' } },
});

document.addEventListener('click', ({ target }) => logRun(`click ${(target as Element).id}`));
bindElement(shortcuts, 'save', byId('save'));
bindElement(shortcuts, 'search', byId('search'));
Object.assign(window, { shortcuts, stopAria: bindAriaShortcuts(shortcuts), held: watchHeldKeys(shortcuts) });
