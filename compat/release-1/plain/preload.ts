import { exposeShortcuts } from 'keywright/preload';

exposeShortcuts();
