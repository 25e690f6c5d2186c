import { contextBridge } from 'electron';

contextBridge.exposeInMainWorld('isolation', { sandboxed: process.sandboxed, isolated: process.contextIsolated });
