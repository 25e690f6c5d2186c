import { bindElement, createShortcuts, type HandlerOptions, type ShortcutsOptions } from 'keywright';
import { logRun } from '../log-run.ts';

const shadow = document.getElementById('host')?.attachShadow({ mode: 'open' });
shadow?.append(Object.assign(document.createElement('input'), { id: 'shadowed' }));

/** Replaces the page's registry by one whose commands are named after their keys, and log that they ran. */
function start(handlers: Record<string, HandlerOptions>, options?: Partial<ShortcutsOptions>): void {
  const commands = Object.fromEntries(Object.keys(handlers).map((keys) => [keys, { title: keys, keys }]));
  (window as { shortcuts?: { dispose(): void } }).shortcuts?.dispose();
  const shortcuts = createShortcuts({ storage: null, ...options, commands: { ...commands, ...options?.commands } });
  for (const [id, handler] of Object.entries(handlers)) shortcuts.on(id, () => logRun(id), handler);
  Object.assign(window, { shortcuts });
}

Object.assign(window, { start, logRun, bindElement });
