import { createShortcuts, watchGlobalShortcuts } from 'keywright';
import { commands } from './commands.ts';

const shortcuts = createShortcuts({ commands });
watchGlobalShortcuts(shortcuts).subscribe((globals) => Object.assign(window, { globals }));
Object.assign(window, { shortcuts });
