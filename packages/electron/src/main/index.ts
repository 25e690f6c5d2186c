export { EDITING_KEYS, type ForwardOptions } from './forward-keys.ts';
export type { MainHandler } from './main-handlers.ts';
export type { MenuTemplateItem } from './menu.ts';
export { setupShortcuts } from './service.ts';
export type { ServiceState, SetupOptions, ShortcutService } from './service-api.ts';
