import { test } from './support/orca.ts';
import { savedSettings, untilReady } from './support/registry.ts';
import { expect } from './support/test.ts';

// The page is worked only by keys, and known only by what Orca says.
// Only one Orca can run at a time, so all of its tests are in this file, and run in turn.
test.describe.configure({ mode: 'default', timeout: 240_000 });

async function start(launch, orca, options) {
  const app = await launch('screen-reader', options);
  await untilReady(app);
  await orca.untilPageIsRead(app.page);
  return app;
}

/** Every label of the test app has a glyph, a sign or a plus. Voice control needs one in the name of "Use Ctrl+M". */
const labelsIn = (said) => said.filter((words) => /[←↑→↓\]+]/.test(words.replace('Use Ctrl+M', '')));

test('with Orca a command is found, heard and rebound, a conflict is settled, and a key is tested', async ({
  orca,
  launch,
}) => {
  const app = await start(launch, orca);
  const saved = () => expect.poll(async () => (await savedSettings(app))?.overrides);

  await orca.seek('Tab', 'Search shortcuts');
  await orca.hear('KeyL KeyI KeyN', '2 commands found.');
  await orca.seek('Tab', 'Follow the letters I type');
  await orca.seek('Tab', /Change shortcut for Move Line push button\. Alt Down Arrow/);

  // In browse mode, G is Orca's key for the next image.
  await orca.hear('Enter', /Change shortcut for Move Line: New shortcut.*Enter saves.*Focus mode/);
  await orca.hear('KeyG', /\bG\.? This key types or edits text/);
  await orca.hear('Enter', 'Move Line now has G.', 'Browse mode');
  await saved().toEqual({ 'line.down': 'g' });
  await orca.hear('ArrowDown', 'Sort Lines');

  await orca.seek('KeyB', 'Add shortcut for Sort Lines');
  await orca.hear('Enter', 'Add shortcut for Sort Lines: New shortcut', 'Focus mode');
  await orca.hear('Alt+ArrowRight', /Alt Right Arrow is already used by “Next Tab”\. Saving moves the shortcut/);
  await orca.hear('Enter', 'Sort Lines now has Alt Right Arrow. The keys were taken from “Next Tab”.');
  await expect
    .poll(() => savedSettings(app))
    .toMatchObject({
      bindings: [{ keys: 'alt+right', command: 'line.sort' }],
      removed: [{ keys: 'alt+right', command: 'tab.next' }],
    });
  expect(await app.ran('Alt+ArrowRight')).toEqual(['line.sort']);

  await orca.hear('Ctrl+KeyZ', 'The last change was undone.');
  expect(await app.ran('Alt+ArrowRight')).toEqual(['tab.next']);
  await orca.seek('Shift+Tab', 'Undo last change push button');
  await orca.seek('Shift+Tab', /Follow the letters I type switch (off|not pressed)/);

  await orca.seek('Shift+Tab', 'More actions');
  await orca.hear('Enter', 'Keyboard map', 'not checked');
  await orca.hear('ArrowDown', 'Test a key');
  await orca.hear('Enter', 'Test a shortcut push button');
  await orca.hear('Enter', /Press the keys.*Escape or Tab stops/, 'Focus mode');
  await orca.hear('KeyG', 'This is the shortcut for "Move Line"');
  await orca.hear('Escape', 'Test a shortcut push button', 'Browse mode');

  // This dialog opens with focus on a button.
  const file = { name: 'keys.json', mimeType: 'application/json', buffer: Buffer.from('{ "version": 1 }') };
  app.page.once('filechooser', (chooser) => chooser.setFiles(file));
  await orca.seek('Shift+Tab', 'More actions');
  await orca.hear('Enter', 'Keyboard map');
  await orca.seek('ArrowDown', 'Import shortcuts');
  await orca.hear('Enter', /Close push button. This file cannot be imported The file has no shortcuts/);
  await orca.hear('Escape', 'More actions');

  await orca.hear('Enter', 'Keyboard map');
  await orca.hear('End', 'Reset all');
  await orca.hear('Enter', /Cancel push button.*Reset 1 command to its default shortcuts/);
  await orca.hear('Tab', 'Reset all push button');
  await orca.hear('Enter', 'Reset 1 command.');
  await saved().toEqual({});
  await orca.seek('Tab', 'Undo last change');
  await orca.hear('Enter', 'The last change was undone.');
  await saved().toEqual({ 'line.down': 'g' });
  expect(labelsIn(await orca.said())).toEqual([]);
});

test('with Orca a row tells of its conflict, reading goes on after a dialog, and the palette works', async ({
  orca,
  launch,
}) => {
  const app = await start(launch, orca, { settings: { version: 1, overrides: { 'tab.next': 'alt+down' } } });
  const conflict = 'Alt Down Arrow runs "Next Tab" instead.';

  // A known limit: Orca can lose the parent of a row that it first meets behind a dialog. So it reads this one before.
  await orca.seek('KeyH', 'Edit heading');
  await orca.seek('ArrowDown', conflict);
  await orca.seek('Shift+KeyH', 'Tabs heading');
  await orca.hear('ArrowDown', 'New Tab');
  await orca.hear('F1', 'Search shortcuts', 'Focus mode');
  await orca.hear('Escape', 'New Tab', 'Browse mode');
  await orca.hear('KeyH', 'Edit heading');
  await orca.hear('ArrowDown', 'Move Line');
  await orca.hear(
    'Ctrl+Shift+KeyP',
    'Command palette: 5 results',
    'New Tab Opens an empty note Control T',
    'Focus mode',
  );
  await orca.hear('Escape', 'Move Line', 'Browse mode');
  // Again from the text that now has focus, and with another row active.
  await orca.hear('Ctrl+Shift+KeyP', 'Command palette', 'Focus mode');
  await orca.hear('ArrowDown', 'Next Tab');
  await orca.hear('Escape', 'Move Line', 'Browse mode');
  await orca.hear('Ctrl+Shift+KeyP', 'Command palette', 'Focus mode');
  await orca.hear('KeyN KeyE KeyX KeyT', '1 result', 'Next Tab');
  await orca.hear('Enter', 'Move Line', 'Browse mode');
  await orca.seek('ArrowDown', conflict);
  await orca.hear('KeyH', 'Help heading');

  const stops = await orca.seek('Shift+Tab', 'Change shortcut for Move Line');
  expect(stops.join(' ')).toMatch(/for Move Line push button\. Control M/);
  await expect.poll(async () => (await orca.said()).at(-1)).toBe(`Alt Down Arrow. ${conflict}`);

  await orca.hear('Ctrl+Shift+KeyP', 'Command palette', 'Next Tab Tabs Alt Down Arrow', 'Focus mode');
  await orca.hear('ArrowDown', 'New Tab');
  await orca.hear('ArrowUp', 'Next Tab');
  await orca.hear('Escape', 'Change shortcut for Move Line', 'Browse mode');

  await orca.hear('Ctrl+Shift+KeyP', 'Command palette', 'Focus mode');
  await orca.hear('KeyS KeyO KeyR KeyT', '2 results', 'Sort Lines');
  await orca.hear('Ctrl+Enter', 'Add shortcut for Sort Lines: New shortcut');
  await orca.hear('Ctrl+ArrowUp', /Control Up Arrow\.? Text fields use these keys to move the cursor/);
  await orca.hear('Enter', 'Sort Lines now has Control Up Arrow.', 'Sort Lines Edit Control Up Arrow');
  expect(await app.ran('Enter')).toEqual(['line.sort']);
  expect(labelsIn(await orca.said())).toEqual([]);
});
