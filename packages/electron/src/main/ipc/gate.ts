import { dirname } from 'node:path';
import type { App, IpcMainEvent } from 'electron';
import * as electron from 'electron';
import { ACCESS } from '../../access.ts';
import { inEveryContents, listenTo } from '../system/every-contents.ts';
import { placeOf } from './sender.ts';
import { type Trust, trustAnyOrigin } from './trust.ts';

/** Tells preload scripts whether their page may see the bridge. */
export interface Gate {
  /** The rule of the latest service, which outlasts it. */
  trust: Trust;
}

/** An app may hold two copies of this module, and a question takes one answer. */
const GATE = Symbol.for('keywright.gate');

/** Tells preload scripts that main listens. The app's next run must not inherit that, since it may open a window sooner. */
function announce(app: App): void {
  const set = (): void => {
    process.env[ACCESS.variable] = dirname(process.resourcesPath);
  };
  const { relaunch } = app;
  app.relaunch = (...args) => {
    delete process.env[ACCESS.variable];
    try {
      return relaunch.apply(app, args);
    } finally {
      set();
    }
  };
  set();
}

function createGate(): Gate {
  const gate = { trust: trustAnyOrigin };
  const warned = new Set<string>();
  // Not on `ipcMain`, where an app's `removeAllListeners()` would leave pages waiting.
  inEveryContents((contents) => {
    // The frame's own address may still be that of the page before. A false one gains nothing, as every request is checked.
    const refusalAt = (url: string): string | undefined => gate.trust({ url, place: placeOf(contents) });
    return listenTo(contents.ipc, {
      [ACCESS.ask](event: IpcMainEvent, url: string) {
        event.returnValue = !contents.isDestroyed() && !refusalAt(url);
      },
      [ACCESS.missed](_event: IpcMainEvent, url: string, isMainFrame: boolean) {
        const refusal = isMainFrame ? refusalAt(url) : gate.trust({ url, place: 'embedded' });
        if (!refusal || warned.has(refusal)) return;
        warned.add(refusal);
        console.warn(`Keywright: a page that called createShortcuts() was refused. ${refusal}`);
      },
    });
  });
  announce(electron.app);
  return gate;
}

/** Starts to answer, and never stops: a page's process keeps the environment that it started with. Only main has a gate. */
export function openGate(): Gate | undefined {
  const shared = globalThis as { [GATE]?: Gate };
  if (process.type === 'browser' && electron.app) shared[GATE] ??= createGate();
  return shared[GATE];
}
