// An app with the service, a menu, a global key and a page. It measures itself, prints the result as JSON, and ends.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { app, BrowserWindow, globalShortcut } from 'electron';
import { countInMain } from './count-main.mjs';

/** @type {import('../real-app.mjs').Case} */
const { globalKey, isFocused, isBusy, lacksMenu, cycles } = JSON.parse(process.env.BENCH_CASE ?? '{}');
const here = import.meta.dirname;
/** Where Electron runs a preload script. */
const PRELOAD_WORLD = 999;
const commands = {
  save: { title: 'Save', keys: 'mod+s' },
  show: { title: 'Show', keys: globalKey, global: true },
};

async function start() {
  if (isBusy) globalShortcut.register(globalKey, () => {});
  const service = await createRequire(import.meta.url)('keywright/main').setupShortcuts({ commands });
  service.on('show', () => {});
  const template = [{ label: 'File', submenu: [{ command: 'save' }, { command: 'show' }] }];
  service.setApplicationMenu(lacksMenu ? null : template);
  const webPreferences = { preload: join(here, 'preload.cjs'), sandbox: false, backgroundThrottling: false };
  const window = new BrowserWindow({ show: false, webPreferences });
  const page = window.webContents;
  page.setWindowOpenHandler(() => ({ action: 'allow', overrideBrowserWindowOptions: { show: false } }));
  await window.loadFile(join(here, 'index.html'));
  for (const file of [join(here, 'count-timers.cjs'), join(app.getPath('userData'), 'page.js')]) {
    await page.executeJavaScript(`${readFileSync(file, 'utf8')};0`);
  }
  await page.executeJavaScript(`bench.start(${JSON.stringify(commands)}, ${isBusy})`);
  if (isFocused) window.show();
  return { service, page };
}

async function idle() {
  const inMain = countInMain();
  const { service, page } = await start();
  const read = async () => {
    const { layout, globals } = service.getState();
    const found = [Boolean(BrowserWindow.getFocusedWindow()), layout.status, globals[0]?.status].join();
    const wanted = [Boolean(isFocused), 'ok', isBusy ? 'taken' : 'ok'].join();
    if (found !== wanted) throw new Error(`Focus, layout and global key are ${found}, and should be ${wanted}.`);
    const own = await page.executeJavaScript('counts');
    const preload = await page.executeJavaScriptInIsolatedWorld(PRELOAD_WORLD, [{ code: 'counts' }]);
    const { timers, files, layouts } = inMain();
    return [timers, files, layouts, own.timers + preload.timers, own.layouts + preload.layouts];
  };
  await delay(5000);
  const before = await read();
  await delay(60_000);
  // The wait itself is one timer of main's.
  return (await read()).map((count, index) => count - before[index] - (index ? 0 : 1));
}

/** @param {number[]} stops */
async function memory(stops) {
  const { service, page } = await start();
  page.debugger.attach();
  const heaps = [];
  for (let cycle = 1; cycle <= Math.max(...stops); cycle++) {
    const id = `main.${cycle}`;
    const unregister = service.register({ [id]: { title: id, keys: 'mod+m', when: `main${cycle} || !never` } });
    const off = service.on(id, () => {});
    await page.executeJavaScript(`bench.cycle(${cycle})`);
    off();
    unregister();
    if (!stops.includes(cycle)) continue;
    // Native objects let go of their JavaScript halves over several collections.
    for (let round = 0; round < 3; round++) {
      await delay(200);
      await page.debugger.sendCommand('HeapProfiler.collectGarbage');
      globalThis.gc?.();
    }
    heaps.push([process.memoryUsage().heapUsed, (await page.debugger.sendCommand('Runtime.getHeapUsage')).usedSize]);
  }
  return heaps;
}

app
  .whenReady()
  .then(async () => {
    console.log(JSON.stringify(await (cycles ? memory(cycles) : idle())));
    app.quit();
  })
  .catch((error) => {
    console.error(error);
    app.exit(1);
  });
