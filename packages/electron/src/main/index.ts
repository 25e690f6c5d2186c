import { openGate } from './ipc/gate.ts';

export { EDITING_KEYS, type ForwardOptions } from './forward/forward-keys.ts';
export type { MenuTemplateItem } from './menu/menu.ts';
export { registerPreload } from './register-preload.ts';
export type { MainHandler } from './runtime/main-handlers.ts';
export { setupShortcuts } from './service.ts';
export type { ServiceState, SetupOptions, ShortcutService } from './service-api.ts';

// On import, since a page may load before `setupShortcuts`, and its process keeps the environment that it starts with.
openGate();
