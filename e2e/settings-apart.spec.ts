// A Settings page that has no commands and no handlers of its own, and what pages say of embedded ones.
import { writeFile } from 'node:fs/promises';
import { electronMajor } from './support/electron-app.ts';
import { labelOf, savedSettings, untilReady } from './support/registry.ts';
import { chooseFromMenu, settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

test.skip(electronMajor() < 30, 'These need WebContentsView.');

async function openSettings(app, place) {
  const [page] = await Promise.all([
    app.electron.waitForEvent('window'),
    app.electron.evaluate((_, place) => openSettings(place).then(() => {}), place),
  ]);
  if (place === 'window') await app.focus(page);
  await expect(rowOf(page, 'plugin.zip')).toBeVisible();
  return page;
}

const rowOf = (page, id) => page.locator(`[data-command="${id}"]`);
const idsIn = (page) => page.locator('[data-command]').evaluateAll((rows) => rows.map((row) => row.dataset.command));

async function startTest(page) {
  await chooseFromMenu(page, 'Test a key');
  await page.getByRole('button', { name: 'Test a shortcut' }).click();
}

for (const place of ['view', 'window']) {
  test(`Settings in its own ${place} lists and rebinds the commands of the whole app`, async ({ launch, keyboard }) => {
    const app = await launch('settings-apart');
    const page = await openSettings(app, place);
    const settings = settingsPage(page, keyboard);
    expect(await idsIn(page)).toEqual([
      ...['main.sync', 'tab.close', 'tab.pin', 'tab.mute', 'page.back', 'page.up', 'page.find', 'page.bold'],
      ...['address.clear', 'address.go', 'tabs.group', 'window.new', 'plugin.zip'],
    ]);

    await test.step("the rows follow the toolbar's handlers", async () => {
      await expect(rowOf(page, 'address.clear').locator('[part="note"]')).toHaveCount(0);
      await expect(rowOf(page, 'page.up')).toContainText('In a text field, Ctrl+← moves the cursor');
      const conflictsIn = (page) => page.evaluate(() => shortcuts.conflicts());
      await expect.poll(() => conflictsIn(page)).toEqual(await conflictsIn(app.page));
    });

    if (place === 'view') {
      await test.step('the keys still reach the toolbar and main', async () => {
        await keyboard.press('Ctrl+KeyJ');
        await expect.poll(() => app.page.evaluate(() => globalThis.ran)).toEqual(['plugin.zip']);
        await keyboard.press('Ctrl+KeyK KeyP Ctrl+KeyN');
        await expect.poll(() => app.page.evaluate(() => globalThis.ran)).toEqual(['plugin.zip', 'tab.pin']);
        await expect.poll(() => app.electron.evaluate(() => globalThis.ran)).toEqual(['window.new']);
      });
    }

    await settings.rebind('Zip', 'Ctrl+KeyL');
    await expect.poll(() => labelOf(app, 'plugin.zip')).toBe('Ctrl+L');
    await settings.record('Sync Now', 'Ctrl+KeyL');
    await expect(settings.dialog.locator('[part="conflict"]')).toContainText('Zip');
    await settings.more('Keep both');
    await expect(rowOf(page, 'plugin.zip')).toContainText('Ctrl+L runs "Sync Now" instead.');

    await test.step('a name that another page has set, and cleared, is not called dead', async () => {
      await app.page.evaluate(() => shortcuts.setContext('seenOnce', undefined));
      await app.page.evaluate(() => shortcuts.setContext('other', true));
      const bindings = [
        { keys: 'f7', command: 'tab.mute', when: 'seenOnce' },
        { keys: 'f8', command: 'tab.mute', when: 'nobody' },
      ];
      await writeFile(app.settingsFile, JSON.stringify({ ...(await savedSettings(app)), bindings }));
      await expect(rowOf(page, 'tab.mute').locator('[part="note"]', { hasText: 'never active' })).toHaveText([/^F8/]);
    });

    await test.step('a command comes and goes with its page', async () => {
      const undo = await app.page.evaluateHandle(() => shortcuts.register({ late: { title: 'Late' } }));
      await expect(rowOf(page, 'late')).toBeVisible();
      await undo.evaluate((call) => call());
      await expect(rowOf(page, 'late')).toHaveCount(0);
    });

    await test.step('without the Settings page, the registry has only what every page gets', async () => {
      await settings.element.evaluate((element) => element.remove());
      const has = (id) => page.evaluate((id) => shortcuts.label(id), id).then(Boolean, () => false);
      await expect.poll(() => has('tab.close')).toBe(false);
      expect([await has('plugin.zip'), await has('main.sync')]).toEqual([false, true]);
    });
  });

  test(`Settings in its own ${place} diagnoses a key where it is handled`, async ({ launch, keyboard }) => {
    const app = await launch('settings-apart');
    const page = await openSettings(app, place);
    await startTest(page);
    const says = (chords, text) =>
      expect(async () => {
        await keyboard.press(chords);
        await expect(page.locator('[part="trace-cause"]')).toContainText(text, { timeout: 500 });
      }).toPass({ timeout: 5000 });

    await says('Ctrl+KeyW', /"Close Tab".*and it runs/);
    await expect(page.getByText('This command belongs to another window')).toHaveCount(place === 'window' ? 1 : 0);
    await says('Ctrl+KeyK KeyP', /"Pin Tab".*and it runs/);
    await says('Ctrl+KeyN', /"New Window".*and it runs/);
    await says('Ctrl+KeyM', /"Mute Tab".*nothing handles it/);
    await says('Ctrl+KeyB', /"Bold".*it is disabled/);
    await says('Ctrl+KeyG', /"Group Tabs".*focus is outside/);
    await says('Alt+KeyB', /"Back".*it works only when “can go back” applies/);
    await app.page.evaluate(() => ['canGoBack', 'locked'].map((name) => shortcuts.setContext(name, true)));
    await says('Alt+KeyB', /"Back".*and it runs/);
    await says('Ctrl+KeyN', /"New Window".*it works only when “locked” does not apply/);
    await app.page.evaluate(() => void shortcuts.pushLayer('prompt', { modal: true }));
    await says('Ctrl+KeyW', /"Close Tab".*it does not work while another part of the app is open/);

    await page.getByText('Technical details').click();
    await page.getByRole('button', { name: 'Copy diagnostics' }).click();
    const copied = () => app.electron.evaluate(({ clipboard }) => JSON.parse(clipboard.readText() || '{}').layers);
    await expect.poll(copied).toEqual(['prompt']);
    expect(await app.page.evaluate(() => globalThis.ran ?? [])).toEqual([]);
  });
}

test('pages speak of embedded pages only while keys are forwarded from one', async ({ launch, keyboard }) => {
  const app = await launch('settings-apart');
  await untilReady(app);
  const reasons = () =>
    app.page.evaluate(() =>
      ['tab.close', 'tab.pin', 'page.back', 'page.up', 'page.find', 'page.bold']
        .flatMap(shortcuts.explain)
        .flatMap(({ status, reason }) => (reason ? `${status}: ${reason}` : [])),
    );
  await app.electron.evaluate(async () => {
    globalThis.site = await addView('site.html', { partition: 'sites' });
  });
  expect(await reasons()).toEqual([]);

  await app.electron.evaluate(() => void service.forwardKeys(site));
  await expect
    .poll(reasons)
    .toEqual([
      'ok: Mouse Back does not work over an embedded page.',
      'ok: U does not work while you are in an embedded page.',
      'ok: Ctrl+← does not work while you are in an embedded page.',
      'ok: Shift Shift does not work while you are in an embedded page.',
      'ok: While you are in an embedded page, it gets Ctrl+F first, and may keep it.',
      'ok: Ctrl+B does not work while you are in an embedded page.',
    ]);
  const traced = await app.page.evaluate(() => traceKey(shortcuts, { key: 'u', code: 'KeyU' }).exceptions);
  expect(traced).toContain('U does not work while you are in an embedded page.');

  await test.step('and that is what the keys do', async () => {
    await expect.poll(() => app.electron.evaluate(() => site.executeJavaScript('document.hasFocus()'))).toBe(true);
    await keyboard.press('KeyU Ctrl+ArrowLeft Shift Shift Ctrl+KeyW');
    await expect.poll(() => app.page.evaluate(() => globalThis.ran)).toEqual(['tab.close']);
  });

  await app.electron.evaluate(() => void service.forwardKeys(site, { reserved: ['mod+w'] }));
  await expect.poll(reasons).toContain('ok: Ctrl+W does not work while you are in an embedded page.');

  const page = await openSettings(app, 'view');
  await expect(rowOf(page, 'page.find')).toContainText('While you are in an embedded page, it gets Ctrl+F first');
  await startTest(page);
  await keyboard.press('KeyU');
  await expect(page.locator('[part="trace"]')).toContainText('U does not work while you are in an embedded page.');

  await app.electron.evaluate(() => site.close());
  await expect.poll(reasons).toEqual([]);
  await expect(rowOf(page, 'page.find')).not.toContainText('embedded');
});
