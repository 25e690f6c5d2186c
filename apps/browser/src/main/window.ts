import { basename } from 'node:path';
import { BaseWindow, type WebContentsView } from 'electron';
import type { ShortcutService } from 'keywright/main';
import type { TabActions, TabState } from '../messages.ts';
import { createAppView, createSiteView, visit } from './views.ts';

const TOOLBAR_HEIGHT = 84;
const HOME = 'home.html';

const addressOf = (tab: WebContentsView): string => basename(tab.webContents.getURL());

/** Opens a window with a toolbar and one tab. Nothing here knows of keys. */
export function openWindow(service: ShortcutService): void {
  const window = new BaseWindow({ title: 'Tabs', width: 1000, height: 700, minWidth: 560, minHeight: 320 });
  const toolbar = createAppView('toolbar.html');
  const tabs: WebContentsView[] = [];
  const starred = new WeakSet<WebContentsView>();
  let current: WebContentsView;
  let settings: WebContentsView | undefined;

  function layOut(): void {
    const { width, height } = window.contentView.getBounds();
    toolbar.setBounds({ x: 0, y: 0, width, height: TOOLBAR_HEIGHT });
    current.setBounds({ x: 0, y: TOOLBAR_HEIGHT, width, height: height - TOOLBAR_HEIGHT });
  }

  function report(): void {
    const stateOf = (tab: WebContentsView): TabState => ({
      title: tab.webContents.getTitle(),
      address: tab === settings ? '' : addressOf(tab),
      isCurrent: tab === current,
      isStarred: starred.has(tab),
    });
    if (!window.isDestroyed()) toolbar.webContents.send('tabs:changed', tabs.map(stateOf));
  }

  function select(tab = current): void {
    current = tab;
    for (const each of tabs) each.setVisible(each === tab);
    layOut();
    tab.webContents.focus();
    report();
  }

  function add(tab: WebContentsView): WebContentsView {
    tabs.push(tab);
    window.contentView.addChildView(tab);
    tab.webContents.on('page-title-updated', report).on('did-stop-loading', report);
    select(tab);
    return tab;
  }

  function close(index = tabs.indexOf(current)): void {
    const [tab] = tabs.splice(index, 1);
    if (!tab) return;
    if (tab === settings) settings = undefined;
    window.contentView.removeChildView(tab);
    tab.webContents.close();
    if (tabs.length) select(tab === current ? (tabs[index] ?? tabs.at(-1)) : current);
    else window.close();
  }

  const open = (address: string): WebContentsView => add(createSiteView(service, address));
  const actions: TabActions = {
    close,
    open: () => open(HOME),
    duplicate: () => open(current === settings ? HOME : addressOf(current)),
    select: (index) => select(tabs[index]),
    next: () => select(tabs[tabs.indexOf(current) + 1] ?? tabs[0]),
    back: () => current.webContents.navigationHistory.goBack(),
    reload: () => current.webContents.reload(),
    find: (text) =>
      text ? current.webContents.findInPage(text) : current.webContents.stopFindInPage('clearSelection'),
    focusToolbar: () => toolbar.webContents.focus(),
    openSettings() {
      if (settings) select(settings);
      else settings = add(createAppView('settings.html'));
    },
    star() {
      if (!starred.delete(current)) starred.add(current);
      report();
    },
    go(address) {
      // No site may load in the view that has the preload.
      if (current === settings) open(address);
      else visit(current, address);
      select();
    },
    stop() {
      current.webContents.stop();
      current.webContents.stopFindInPage('clearSelection');
      select();
    },
  };

  for (const [name, action] of Object.entries(actions)) {
    toolbar.webContents.ipc.on(`tabs:${name}`, (_event, argument) => action(argument));
  }
  toolbar.webContents.on('did-finish-load', report);
  window.contentView.addChildView(toolbar);
  open(HOME);
  window.contentView.on('bounds-changed', layOut);
  window.on('closed', () => {
    for (const view of [toolbar, ...tabs]) view.webContents.close();
  });
}
