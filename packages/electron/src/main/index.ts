export { type ServiceState, type SetupOptions, type ShortcutService, setupShortcuts } from './service.ts';
