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
