import 'keywright/ui';
import { createShortcuts } from 'keywright';

const shortcuts = createShortcuts({ commands: {} });
Object.assign(window, { shortcuts });
for (const element of document.querySelectorAll('keywright-settings')) Object.assign(element, { shortcuts });
