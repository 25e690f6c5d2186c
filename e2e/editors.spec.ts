import { axeViolations } from './support/axe.ts';
import { chooseFromMenu } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

const EDITORS = ['CodeMirror', 'Monaco', 'Tiptap'];
const ctrlEnter = { key: 'Enter', code: 'Enter', ctrlKey: true };

const start = (page, capture = false) =>
  page.evaluate((capture) => {
    const plain = ['mod+j enter', 'j', 'g d', 'space', 'mod+i', 'mod+b', 'f2'].map((keys) => [
      keys,
      { title: keys, keys },
    ]);
    start({ send: { title: 'Send', keys: 'mod+enter', capture }, ...Object.fromEntries(plain) });
  }, capture);
const reset = (page, name) => page.evaluate((name) => editors[name].reset(), name);
const expectText = (page, name, text) =>
  expect.poll(() => page.evaluate((name) => editors[name].text(), name), { message: name }).toBe(text);
const takerOf = (page, event) => page.evaluate((event) => traceKey(shortcuts, event).takenBy, event);
const takeRuns = (page) => page.evaluate(() => window.ran?.splice(0) ?? []);

/** What each editor must do in any browser. Every group of presses ends in a change of text, which is waited for. */
async function checkEditor(page, keyboard, name) {
  await start(page);
  await reset(page, name);
  await keyboard.press('KeyJ Space KeyG KeyD');
  await expectText(page, name, 'j gd');
  await keyboard.press('Ctrl+Enter KeyA');
  await expectText(page, name, 'j gd\na');
  expect(await takeRuns(page)).toEqual([]);
  await expect
    .poll(() => takerOf(page, ctrlEnter))
    .toMatchObject({ element: `the ${name} editor`, id: 'send', keys: 'mod+enter', earlier: true });

  await keyboard.press('Ctrl+KeyJ Enter KeyB');
  await expectText(page, name, 'j gd\nab');
  expect(await takeRuns(page)).toEqual(['mod+j enter']);

  await start(page, true);
  await keyboard.press('Ctrl+Enter KeyJ');
  await expectText(page, name, 'j gd\nabj');
  expect(await takeRuns(page)).toEqual(['send']);
  expect(await takerOf(page, ctrlEnter)).toBeUndefined();

  // The user's keys go first in place of the default, which is the editor's again.
  await page.evaluate(() => shortcuts.rebind('send', 'mod+a'));
  await keyboard.press('Ctrl+KeyA Ctrl+Enter KeyC');
  await expectText(page, name, 'j gd\nabj\nc');
  expect(await takeRuns(page)).toEqual(['send']);
}

test('editors keep their typing and their clipboard, and give way to capture and to sequences', async ({
  launch,
  keyboard,
  display,
}) => {
  const app = await launch('editors');
  const { page } = app;
  for (const name of EDITORS) await checkEditor(page, keyboard, name);

  // Dvorak has C, X and V where a US keyboard has I, B and the full stop.
  await display.setLayout('us', 'dvorak');
  for (const capture of [false, true]) {
    await page.evaluate((capture) => {
      start({ italic: { title: 'Italic', keys: 'mod+i', capture }, bold: { title: 'Bold', keys: 'mod+b', capture } });
    }, capture);
    for (const name of EDITORS) {
      await reset(page, name);
      expect(await app.ran('KeyA Shift+Home')).toEqual([]);
      expect(await app.ran('Ctrl+KeyI End')).toEqual([]);
      expect(await app.ran('Ctrl+Period')).toEqual([]);
      await expectText(page, name, 'aa');
      expect(await app.ran('Shift+Home')).toEqual([]);
      expect(await app.ran('Ctrl+KeyB')).toEqual([]);
      await expectText(page, name, '');
    }
  }
  await page.evaluate(() => document.activeElement.blur());
  expect(await app.ran('Ctrl+KeyI Ctrl+KeyB')).toEqual(['italic', 'bold']);
});

test('the same holds in current Chromium, where Monaco has an EditContext', async ({
  openInChromium,
  display,
  keyboard,
}) => {
  const page = await openInChromium('editors', { display });
  await reset(page, 'Monaco');
  expect(await page.evaluate(() => Boolean(document.activeElement.editContext))).toBe(true);
  for (const name of EDITORS) await checkEditor(page, keyboard, name);
});

test('"Test a key" names the element that takes a key', async ({ launch, keyboard }, testInfo) => {
  const app = await launch('editors');
  const { page } = app;
  const summary = page.locator('[part="trace-cause"]');
  const verdict = page.locator('[part="trace-summary"]');
  const notes = page.locator('[part="trace-note"]');
  const button = page.getByRole('button', { name: 'Test a shortcut' });
  const testIn = async (id, keys) => {
    await button.click();
    await page.click(`#${id}`, { position: { x: 100, y: id === 'Tiptap' ? 24 : 10 } });
    await expect(page.locator(`#${id}:focus-within`)).toHaveCount(1);
    await keyboard.press(keys);
    await expect(button).toBeVisible();
  };
  await start(page);
  await chooseFromMenu(page, 'Test a key');

  for (const name of EDITORS) {
    await testIn(name, 'Ctrl+Enter');
    await expect(summary).toHaveText(new RegExp(`"Send" does not run, because the ${name} editor took.*capture: true`));
    await expect(verdict).toContainText('this part of the app uses the key itself');
    await expectText(page, name, '\n');
  }
  await page.screenshot({ path: testInfo.outputPath('taken.png'), fullPage: true });
  await testIn('CodeMirror', 'Ctrl+KeyJ Enter');
  await expect(summary).toContainText(/"mod\+j enter".*it runs/);
  await testIn('CodeMirror', 'KeyJ');
  await expect(summary).toContainText('the key stays in the text field');
  await expectText(page, 'CodeMirror', 'j\n');
  expect(await takeRuns(page)).toEqual([]);

  // Away from the element, the panel tells what happened before. This one stops every keydown.
  await page.click('#greedy');
  expect(await app.ran('KeyA F2')).toEqual([]);
  await button.click();
  await keyboard.press('F2');
  await expect(summary).toContainText('it runs');
  await expect(verdict).toContainText('It did not work earlier');
  await expect(notes.last()).toContainText('Earlier, the textarea "Comment" took this key, and "f2" did not run.');
  await page.screenshot({ path: testInfo.outputPath('earlier.png'), fullPage: true });
  expect(await axeViolations(page, 'keywright-settings')).toEqual([]);

  // Focus that goes on to no editor ends the test.
  await page.locator('[part="trace-details"] summary').focus();
  expect(await app.ran('F2')).toEqual(['f2']);

  await start(page, true);
  await page.evaluate(() => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.append(document.querySelector('main'));
    dialog.showModal();
  });
  if (!(await button.isVisible())) await chooseFromMenu(page, 'Test a key');
  await button.focus();
  await keyboard.press('Enter Space');
  await expect(summary).toContainText(/"space".*it works only outside text fields/);
  await expect(notes).toContainText([/on a button/, /dialog/]);
});
