import { openWindow } from '../open-window.ts';

// Nothing of Keywright runs in this main process.
void openWindow('index.html', process.env.NO_PRELOAD ? { preload: undefined } : {});
