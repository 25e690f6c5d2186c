// The tour that `npm start` gives when there is no display. `npm test` runs it too, so that it stays true.
import { relative } from 'node:path';
import { notesApp, ranInNotes } from '../support/notes-app.ts';
import { savedSettings } from '../support/registry.ts';
import { settingsPage } from '../support/settings-page.ts';
import { expect, test } from '../support/test.ts';

test('a tour of the notes app', async ({ display, keyboard, launch }, { project }) => {
  test.slow();
  const { narrate, screenshot = test.info().outputPath('tour.png') } = project.metadata;
  const say = (line) => narrate && console.log(line);
  const app = await launch(notesApp);
  const settings = () => settingsPage(app.page, keyboard);

  async function press(chord, expected) {
    await app.page.evaluate((code) => {
      window.typed = new Promise((resolve) =>
        addEventListener('keydown', (event) => event.code === code && resolve(event.key), true),
      );
    }, chord.split('+').at(-1));
    const ran = await ranInNotes(app, keyboard, chord);
    const types = await app.page.evaluate(() => Promise.race([window.typed, '?']));
    say(`  ${chord.padEnd(18)} ${`types "${types}"`.padEnd(11)} ran ${ran ?? 'nothing'}`);
    expect(ran, chord).toBe(expected);
  }
  async function switchLayout(...layout) {
    await display.setLayout(...layout);
    // X reports a switch only at the next modifier press.
    await keyboard.press('Shift');
  }
  // A tooltip names its command's key once the saved settings apply.
  const untilStarted = (label) =>
    expect(app.page.locator(`[title*="New Tab"][title*="${label}"]`).first()).toBeVisible();

  say('\nKeys are named by position, as on a US keyboard. New Tab is bound to mod+t, and Undo to mod+z.');
  say('\nUS layout, matching by position');
  await untilStarted('Ctrl+T');
  await press('Ctrl+KeyT', 'tab.new');

  say('\nSwitch the OS layout to Dvorak: the shortcut stays where it was');
  await switchLayout('us', 'dvorak');
  say('  In the note, that press is Ctrl+Y, so the text field keeps it for redo');
  await expect(app.page.getByLabel('Note text')).toBeFocused();
  await press('Ctrl+KeyT', null);
  say('  Outside the note it runs');
  await app.page.getByLabel('Note text').blur();
  await press('Ctrl+KeyT', 'tab.new');
  await press('Ctrl+KeyK', null);

  say('\nOpen Settings › Keyboard, and turn on "Follow the letters I type"');
  await press('Ctrl+Comma', 'settings.keyboard');
  await settings().preference.check();
  await press('Ctrl+KeyT', null);
  await press('Ctrl+KeyK', 'tab.new');

  say('\nSwitch to German: Undo follows the "z"');
  await switchLayout('de');
  await press('Ctrl+KeyZ', null);
  await press('Ctrl+KeyY', 'edit.undo');

  say('\nBack on Dvorak, record Ctrl+G for New Tab');
  await switchLayout('us', 'dvorak');
  await press('Ctrl+KeyW', 'settings.keyboard');
  await settings().rebind('New Tab', 'Ctrl+KeyU');
  await press('Ctrl+KeyK', null);
  await press('Ctrl+KeyU', 'tab.new');

  say('\nRestart the app');
  await app.restart();
  await untilStarted('Ctrl+G');
  await press('Ctrl+KeyK', null);
  await press('Ctrl+KeyU', 'tab.new');
  await press('Ctrl+KeyW', 'settings.keyboard');
  await expect(settings().preference).toBeChecked();

  say(`\nkeybindings.json holds ${JSON.stringify(await savedSettings(app))}`);
  await app.page.screenshot({ path: screenshot, animations: 'disabled' });
  say(`Saved a screenshot to ${relative(process.cwd(), screenshot)}`);
});
