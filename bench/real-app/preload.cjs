require('./count-timers.cjs');
require('node:module').createRequire(__filename)('keywright/preload').exposeShortcuts();
