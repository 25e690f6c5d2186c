import 'keywright/ui';
import { createShortcuts } from 'keywright';
import { commands } from '../commands.ts';

const settings = document.createElement('keywright-settings');
settings.shortcuts = createShortcuts({ commands });
document.body.append(settings);
