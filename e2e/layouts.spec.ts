import { labelOf, untilReady } from './support/registry.ts';
import { settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

test('on Dvorak, mod+t runs from KeyT or from KeyK, never both, and the switch acts at once', async ({
  display,
  keyboard,
  launch,
}) => {
  await display.setLayout('us', 'dvorak');
  const app = await launch();
  await untilReady(app);
  const { preference } = settingsPage(app.page, keyboard);

  await expect(preference).not.toBeChecked();
  expect(await app.ran('Ctrl+KeyT')).toEqual(['tab.new']);
  expect(await app.ran('Ctrl+KeyK')).toEqual([]);

  await preference.click();
  expect(await app.ran('Ctrl+KeyK')).toEqual(['tab.new']);
  expect(await app.ran('Ctrl+KeyT')).toEqual([]);

  await preference.click();
  expect(await app.ran('Ctrl+KeyT')).toEqual(['tab.new']);
  expect(await app.ran('Ctrl+KeyK')).toEqual([]);
});

// Each maps a press to all that it must run.
const byTypedKey = [
  ['QWERTZ undo runs from KeyY', 'de', { 'Ctrl+KeyY': ['edit.undo'], 'Ctrl+KeyZ': [] }],
  [
    'QWERTZ mod+/ runs from Ctrl+Shift+7',
    'de',
    { 'Ctrl+Shift+Digit7': ['edit.comment'], 'Ctrl+Digit7': [], 'Ctrl+Slash': [] },
  ],
  ['AZERTY mod+1 runs without Shift', 'fr', { 'Ctrl+Digit1': ['tab.first'], 'Ctrl+Digit2': [] }],
  ['Russian mod+z runs from KeyZ', 'ru', { 'Ctrl+KeyZ': ['edit.undo'], 'Ctrl+KeyY': [] }],
];
for (const [name, layout, presses] of byTypedKey) {
  test(`by typed key, ${name}`, async ({ display, launch }) => {
    await display.setLayout(layout);
    const app = await launch('basic', { settings: { version: 1, matchByTypedKey: true } });
    await untilReady(app);
    for (const [press, ran] of Object.entries(presses)) expect(await app.ran(press), press).toEqual(ran);
  });
}

// `typedBracket` is the key that types "[", or stands in for it.
for (const { name, layout, typedBracket } of [
  { name: 'US', layout: ['us'], typedBracket: 'BracketLeft' },
  { name: 'Dvorak', layout: ['us', 'dvorak'], typedBracket: 'Minus' },
  { name: 'QWERTZ', layout: ['de'], typedBracket: 'BracketLeft' },
]) {
  test(`on ${name}, mod+bracketleft, ctrl+space and ctrl+shift+2 work in both modes`, async ({
    display,
    keyboard,
    launch,
  }) => {
    await display.setLayout(...layout);
    const app = await launch();
    await untilReady(app);
    for (const [typed, bracket] of [
      [false, 'BracketLeft'],
      [true, typedBracket],
    ]) {
      await settingsPage(app.page, keyboard).preference.setChecked(typed);
      expect(await app.ran(`Ctrl+${bracket}`)).toEqual(['nav.back']);
      expect(await app.ran('Ctrl+Space')).toEqual(['edit.suggest']);
      expect(await app.ran('Ctrl+Shift+Digit2')).toEqual(['edit.heading']);
      expect(await app.ran('Ctrl+Digit2')).toEqual([]);
    }
  });
}

test('labels change when the layout changes while the app runs', async ({ display, keyboard, launch }) => {
  const app = await launch();
  await untilReady(app);
  const { element } = settingsPage(app.page, keyboard);
  expect(await labelOf(app, 'tab.new')).toBe('Ctrl+T');
  await expect(element).toContainText(/Ctrl\W*T/);

  await display.setLayout('us', 'dvorak');
  // X tells native-keymap of a switch only at the next modifier press.
  await keyboard.press('Shift');
  await expect.poll(() => labelOf(app, 'tab.new')).toBe('Ctrl+Y');
  await expect(element).toContainText(/Ctrl\W*Y/);
  await expect(element).toContainText(/dvorak/i);
  expect(await app.ran('Ctrl+KeyT')).toEqual(['tab.new']);

  await display.setLayout('de');
  await keyboard.press('Shift');
  await expect.poll(() => labelOf(app, 'nav.back')).toBe('Ctrl+Ü');
  await expect(element).toContainText(/Ctrl\W*Ü/);
  await expect(element).not.toContainText(/dvorak/i);
});

test('a layout switched while another app had focus is read on return, with no key pressed', async ({
  display,
  launch,
}) => {
  const app = await launch();
  await untilReady(app);
  await launch('key-log');
  await display.setLayout('us', 'dvorak');
  await app.focus();
  await expect.poll(() => labelOf(app, 'tab.new')).toBe('Ctrl+Y');
});
