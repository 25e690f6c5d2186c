// Text is never traded for a shortcut.
import fc from 'fast-check';
import { COMMANDS, scenarios } from '../packages/renderer/src/fixtures/typing-scenarios.mjs';
import { pressForInputMethod, startInputMethod } from './support/input-method.ts';
import { expect, test } from './support/test.ts';

/** Longer than any test. The scenarios move the page's clock. */
const TIMEOUT = 600_000;
const codeOf = (letter) => `Key${letter.toUpperCase()}`;
const pendingIn = (page) => page.evaluate(() => shortcuts.getState().pending);

/** Plays one long scenario with real keys and clicks. `type` types the text of a letter, and waits for it. */
async function play(app, keyboard, kind, { steps, ...expected }, type = (letter) => keyboard.press(codeOf(letter))) {
  const { page } = app;
  await page.clock.install();
  await page.evaluate(([commands, timeout]) => start(commands, timeout), [COMMANDS, TIMEOUT]);
  const focus = (index) => page.evaluate(([kind, index]) => fields[kind][index].focus(), [kind, index]);
  const acts = {
    focus,
    letter: type,
    step: (letter) => keyboard.press(codeOf(letter)),
    prefix: () => keyboard.press('Ctrl+KeyK'),
    save: () => keyboard.press('Ctrl+KeyS'),
    escape: () => keyboard.press('Escape'),
    insert: () => app.electron.evaluate(({ webContents }) => webContents.getFocusedWebContents().insertText('★')),
    timeout: () => page.clock.fastForward(TIMEOUT),
    click: (index) =>
      page
        .locator(`.${kind}`)
        .nth(index)
        .click({ position: { x: 880, y: 8 } }),
    down: keyboard.down,
    up: keyboard.up,
  };
  await focus(0);
  await app.settle();
  for (const [name, argument] of steps) {
    await acts[name](argument);
    await app.settle();
  }
  const result = () => page.evaluate((kind) => ({ texts: fields[kind].map((it) => it.text()), ran }), kind);
  await expect.poll(result).toEqual(expected);
}

const KINDS = ['click', 'down', 'escape', 'focus', 'insert', 'letter', 'prefix', 'save', 'step', 'timeout'];
const afterPrefix = ({ steps }) => steps.flatMap(([name], index) => (steps[index - 1]?.[0] === 'prefix' ? name : []));

/** The shortest scenario of a seeded sample in which each kind of action meets a waiting sequence. */
function scenario(textOf) {
  const sample = fc.sample(scenarios(90, textOf), { seed: 20, numRuns: 1000 });
  const whole = sample.filter(
    (it) => KINDS.every((kind) => afterPrefix(it).includes(kind)) && it.ran.includes('lunch'),
  );
  return whole.toSorted((a, b) => a.steps.length - b.steps.length)[0];
}

for (const [name, kind] of [
  ['an input', 'input'],
  ['CodeMirror', 'editor'],
]) {
  test(`in ${name}, all text that no command takes arrives, and each hold ends once`, async ({ launch, keyboard }) => {
    await play(await launch('typing'), keyboard, kind, scenario());
  });
}

test('the same holds with an input method', async ({ display, keyboard, launch, makeFolder }) => {
  const session = await startInputMethod(display, 'libpinyin', await makeFolder());
  try {
    const app = await launch('typing', { env: session.env });
    const text = () => app.page.evaluate(() => document.activeElement.value);
    const press = (chord) => pressForInputMethod(app.page, keyboard, chord);
    const type = async () => {
      const before = await text();
      for (const [key, shown] of [
        ['KeyN', /.+/],
        ['KeyI', /你|ni/],
        ['Enter', /^ni$/],
      ]) {
        await press(key);
        await expect.poll(async () => (await text()).slice(before.length)).toMatch(shown);
      }
    };
    await play(
      app,
      { ...keyboard, press },
      'input',
      scenario(() => 'ni'),
      type,
    );
  } finally {
    await session.stop();
  }
});

test('a sequence waits while its endings show, and they say why a command did not run', async ({
  launch,
  keyboard,
}) => {
  const app = await launch('typing');
  const { page } = app;
  await page.clock.install();
  await page.evaluate(async (commands) => {
    await start(commands, 60_000);
    document.body.appendChild(document.createElement('keywright-sequence')).shortcuts = shortcuts;
    fields.input[0].focus();
    document.execCommand('insertText', false, 'keep me');
    document.activeElement.select();
  }, COMMANDS);
  const card = page.locator('keywright-sequence').getByRole('status');

  await keyboard.press('Ctrl+KeyK');
  await expect(card).toContainText('Lunch');
  await page.clock.fastForward(120_000);
  expect(await app.ran('KeyL')).toEqual(['lunch']);

  expect(await app.ran('Ctrl+KeyK KeyR')).toEqual([]);
  await expect(card).toContainText('This command did not run: it works only when a note has been deleted.');
  await expect(card).toContainText('Restore');
  await page.screenshot({ path: test.info().outputPath('refused.png') });
  await expect(page.getByLabel('First')).toHaveValue('keep me');
  await page.clock.fastForward(5000);
  await expect(card).toBeEmpty();

  await app.ran('End Ctrl+KeyK');
  await page.evaluate(() => document.execCommand('insertText', false, '!'));
  expect(await pendingIn(page)).toEqual([]);
  await expect(page.getByLabel('First')).toHaveValue('keep me!');
});
