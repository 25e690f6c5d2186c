import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

test('items that the app adds to the menu outlast a rebind, and the others keep their state', async ({ launch }) => {
  const app = await launch('main-bindings');
  await untilReady(app);
  await app.electron.evaluate(({ Menu, MenuItem }) => {
    const own = new Menu();
    const submenu = [
      { id: 'recent', label: 'Recent', submenu: [{ label: 'Clear' }] },
      { label: 'Own', submenu: own },
      { label: 'Off', enabled: false },
      { label: 'On' },
      { label: 'Box', type: 'checkbox', checked: true },
      { id: 'wrap', command: 'view.wrap' },
    ];
    service.setApplicationMenu([{ label: 'File', submenu }]);
    const recent = Menu.getApplicationMenu().getMenuItemById('recent').submenu;
    recent.insert(0, new MenuItem({ id: 'file', label: 'a.txt', click: () => logRun('a.txt') }));
    for (const label of ['Left', 'Right']) recent.append(new MenuItem({ label, type: 'radio' }));
    recent.items[3].checked = true;
    own.append(new MenuItem({ label: 'b.txt' }));
  });
  const outline = () =>
    app.electron.evaluate(({ Menu }) => {
      const linesOf = (menu) =>
        (menu?.items ?? []).flatMap(({ label, enabled, checked, accelerator, submenu }) => [
          [label, !enabled && 'disabled', checked && 'checked', accelerator].filter(Boolean).join(' '),
          ...linesOf(submenu),
        ]);
      return linesOf(Menu.getApplicationMenu()).join(', ');
    });

  for (const key of ['E', 'D']) {
    await app.page.evaluate((key) => shortcuts.rebind('view.wrap', `mod+${key}`), key);
    await expect
      .poll(outline)
      .toBe(
        `File, Recent, a.txt, Clear, Left, Right checked, Own, b.txt, Off disabled, On, Box checked, Wrap Ctrl+${key}`,
      );
  }
  const runs = await app.electron.evaluate(({ Menu }) => {
    Menu.getApplicationMenu().getMenuItemById('file').click();
    return ran;
  });
  expect(runs).toEqual(['a.txt']);
});

test('whatever the app sets on a live item outlasts a rebind', async ({ launch }) => {
  const app = await launch('main-bindings');
  await untilReady(app);
  await app.electron.evaluate(({ Menu, nativeImage }) => {
    const submenu = [
      { id: 'wrap', command: 'view.wrap' },
      { id: 'plain', label: 'Plain' },
    ];
    service.setApplicationMenu([{ label: 'File', submenu }]);
    globalThis.icon = nativeImage.createFromBitmap(Buffer.alloc(4, 255), { width: 1, height: 1 });
    for (const id of ['wrap', 'plain']) {
      const change = { label: `New ${id}`, sublabel: 'Below', toolTip: 'Tip', icon, click: () => logRun(`own ${id}`) };
      Object.assign(Menu.getApplicationMenu().getMenuItemById(id), change);
    }
  });
  const items = () =>
    app.electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu().items[0].submenu.items.map((item) =>
        [item.label, item.sublabel, item.toolTip, item.icon === icon, item.accelerator].filter(Boolean).join(', '),
      ),
    );

  for (const [keys, wrap] of [
    ['mod+e', 'New wrap, Below, Tip, true, Ctrl+E'],
    ['mod+k w', 'New wrap [Ctrl+K W], Below, Tip, true'],
    ['mod+d', 'New wrap, Below, Tip, true, Ctrl+D'],
  ]) {
    await app.page.evaluate((keys) => shortcuts.rebind('view.wrap', keys), keys);
    await expect.poll(items).toEqual([wrap, 'New plain, Below, Tip, true']);
  }
  const runs = await app.electron.evaluate(({ Menu }) => {
    Menu.getApplicationMenu().getMenuItemById('plain').click();
    return ran;
  });
  expect(runs).toEqual(['own plain']);
});
