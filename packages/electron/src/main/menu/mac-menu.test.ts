import { EventEmitter } from 'node:events';
import * as electron from 'electron';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseCommands } from '../../../../core/src/internal.ts';
import { getLayout } from '../../../../testing/src/index.ts';
import { watchForEchoes } from '../../preload/echo.ts';
import { createRuntime } from '../runtime/runtime.ts';
import { itemsOf } from './menu-items.ts';
import { createMenus } from './menu-service.ts';

// A stand-in for Electron on macOS, after its source. None of this has run on a Mac.
vi.mock('electron', async () => {
  const { EventEmitter } = await import('node:events');
  const editMenu = ['undo', 'cut', 'copy', 'paste', 'selectall'].map((role) => ({ role }));
  const buildFromTemplate = (template) => ({
    items: template.map((item) => {
      const submenu = item.role === 'editMenu' ? editMenu : item.submenu;
      return { ...item, submenu: submenu && buildFromTemplate(submenu) };
    }),
  });
  const window = { isFocused: () => true };
  const notifications = new EventEmitter();
  let menu = null;
  return {
    notifications,
    app: new EventEmitter(),
    BaseWindow: { getAllWindows: () => [], getFocusedWindow: () => window },
    BrowserWindow: { fromWebContents: () => window },
    webContents: { getAllWebContents: () => [] },
    systemPreferences: {
      subscribeLocalNotification: (name, listener) => notifications.on(name, listener),
      unsubscribeLocalNotification: () => notifications.removeAllListeners(),
    },
    Menu: {
      buildFromTemplate,
      getApplicationMenu: () => menu,
      setApplicationMenu(next) {
        menu = next;
      },
    },
  };
});

afterEach(() => vi.restoreAllMocks());

function open() {
  const contents = Object.assign(new EventEmitter(), { isDestroyed: () => false, isFocused: () => true });
  electron.app.emit('web-contents-created', {}, contents);
  return contents;
}

function start() {
  const commands = parseCommands(
    { go: { title: 'Go', keys: 'mod+t' }, show: { title: 'Show', keys: 'mod+n', global: true } },
    'mac',
  );
  const state = { overrides: [], matchByTypedKey: true, layout: getLayout('us', 'mac'), menuKeys: {} };
  const window = new EventEmitter();
  const isEcho = watchForEchoes({ addEventListener: (type, listener) => window.on(type, listener) });
  const ran = [];
  const send = (_page, { id, echoOf }) => (echoOf && isEcho(echoOf)) || ran.push(id);
  const runtime = createRuntime({ platform: 'mac', commands, getState: () => state, send });
  const menus = createMenus(runtime, 'mac');
  onTestFinished(() => {
    menus.dispose();
    runtime.pages.dispose();
  });
  const page = open();
  runtime.pages.update(page, { available: ['go'], pending: [] });
  runtime.handlers.add('show', () => ran.push('show'));
  menus.setApplicationMenu([
    { label: 'File', submenu: [{ command: 'go' }, { command: 'show' }] },
    { role: 'editMenu' },
  ]);

  const itemOf = (id) => itemsOf(electron.Menu.getApplicationMenu()).find(({ command }) => command === id);
  const inputOf = (key) => ({
    type: 'keyDown',
    key,
    code: `Key${key.toUpperCase()}`,
    meta: true,
    control: false,
    alt: false,
  });
  const pressIn = (contents, key, event = {}) => contents.emit('before-input-event', event, inputOf(key));
  return {
    ran,
    runtime,
    menus,
    page,
    itemOf,
    pressIn,
    /** Command and a key in the top frame. */
    press(key, defaultPrevented = false) {
      pressIn(page, key);
      window.emit('keydown', { code: inputOf(key).code, metaKey: true, defaultPrevented });
    },
    leaveTopFrame: () => window.emit('blur'),
    fire: (id, triggeredByAccelerator = true) => itemOf(id).click(itemOf(id), undefined, { triggeredByAccelerator }),
  };
}

describe('the menu does not run a key that a page has had', () => {
  test('however late it fires, and whatever was pressed since', () => {
    const { press, fire, page, ran } = start();
    press('t');
    press('t');
    page.emit('before-input-event', {}, { type: 'keyUp', key: 'Meta', code: 'MetaLeft' });
    press('s', true);
    fire('go');
    fire('go');
    expect(ran).toEqual([]);
  });

  test.each(['frame', 'webview'])('in a %s', (place) => {
    const { press, pressIn, leaveTopFrame, fire, page, ran } = start();
    press('t', true);
    leaveTopFrame();
    pressIn(place === 'frame' ? page : open(), 't');
    fire('go');
    expect(ran).toEqual([]);
  });

  test("nor does main's handler", () => {
    const { press, fire, ran } = start();
    press('n');
    fire('show');
    expect(ran).toEqual([]);
  });

  test("nor when the user's App Shortcut is the item's own key", () => {
    const { press, fire, itemOf, ran } = start();
    itemOf('go').userAccelerator = '⌘T';
    press('t');
    fire('go');
    expect(ran).toEqual([]);
  });
});

test.each([
  ['Enter in the open menu', () => electron.notifications.emit('NSMenuDidBeginTrackingNotification')],
  ["the user's App Shortcut", ({ itemOf }) => Object.assign(itemOf('go'), { userAccelerator: '⌥⌘T' })],
  ['a script, after a press that the page took', ({ press }) => press('t', true)],
  ['a script, after a press that main forwarded', ({ pressIn }) => pressIn(open(), 't', { defaultPrevented: true })],
  ['its key in the developer tools', ({ page }) => page.emit('blur')],
  ['its key in a native panel', () => electron.app.emit('browser-window-focus')],
])('an item runs once by %s', (_, prepare) => {
  const app = start();
  app.press('t');
  prepare(app);
  app.fire('go');
  expect(app.ran).toEqual(['go']);
});

test('an item runs by a click, and by its key in a window with no registry', () => {
  const { press, pressIn, fire, runtime, page, ran } = start();
  press('t');
  fire('go', false);
  runtime.pages.update(page, null);
  pressIn(page, 'n');
  fire('show');
  expect(ran).toEqual(['go', 'show']);
});

test('a menu that leaves editing keys dead is warned of, once', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { menus } = start();
  const template = [{ label: 'Edit', submenu: [{ role: 'cut' }, { label: 'Undo', accelerator: 'CmdOrCtrl+Z' }] }];
  menus.setApplicationMenu(template);
  menus.setApplicationMenu(template);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no role for copy, paste, selectAll.')]]);
});

test('with `null` the commands leave the menu, and editing stays', () => {
  const { menus, itemOf } = start();
  menus.setApplicationMenu(null);
  expect(itemOf('go')).toBeUndefined();
  expect(itemsOf(electron.Menu.getApplicationMenu()).map(({ role }) => role)).toContain('paste');
});
