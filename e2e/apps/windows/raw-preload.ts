import { contextBridge, ipcRenderer } from 'electron';
import { exposeShortcuts } from 'keywright/preload';

// Main's checks must hold even for a page that is not bound by the bridge.
exposeShortcuts();
const pushed: string[] = [];
ipcRenderer.on('keywright:settings', (_event, { value }) => pushed.push(JSON.stringify(value)));
contextBridge.exposeInMainWorld('raw', {
  invoke: (channel: string, message: unknown) => ipcRenderer.invoke(channel, message),
  pushed: () => pushed,
  exposeShortcuts,
});
