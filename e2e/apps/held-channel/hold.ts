import { ipcMain } from 'electron';

// Requests on the channel that HELD_CHANNEL names get no answer until a test calls `release()`.
const released = new Promise<void>((release) => Object.assign(globalThis, { release }));
const handle = ipcMain.handle.bind(ipcMain);
ipcMain.handle = (channel, listener) =>
  handle(channel, async (...args) => {
    if (channel === process.env.HELD_CHANNEL) await released;
    return listener(...args);
  });
