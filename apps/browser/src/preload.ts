import { contextBridge, ipcRenderer } from 'electron';
import { exposeShortcuts } from 'keywright/preload';
import type { TabsBridge } from './messages.ts';

exposeShortcuts();

contextBridge.exposeInMainWorld('tabs', {
  ask: (name, ...args) => ipcRenderer.send(`tabs:${name}`, ...args),
  watch: (listener) => ipcRenderer.on('tabs:changed', (_event, tabs) => listener(tabs)),
} satisfies TabsBridge);
