import { expect, test } from './support/test.ts';

/** Focuses an element, and returns what the presses run. */
async function ranIn(app, selector, chords) {
  await app.page.focus(selector);
  return app.ran(chords);
}

test('text fields keep the keys that type or edit, unless a command or handler says otherwise', async ({ launch }) => {
  const app = await launch('fields');
  const { page } = app;
  const editing = ['a', 'shift+a', 'left', 'backspace', 'g d'];
  const others = ['mod+e', 'escape', 'f2', 'mod+k s'];
  const presses = 'KeyA Shift+KeyA ArrowLeft Backspace KeyG KeyD Ctrl+KeyE Escape F2 Ctrl+KeyK KeyS';
  const handlers = Object.fromEntries([...editing, ...others].map((keys) => [keys, {}]));
  await page.evaluate((handlers) => start(handlers), handlers);

  for (const field of ['#input', '#textarea', '#editable', '#shadowed']) {
    expect(await ranIn(app, field, presses), field).toEqual(others);
    expect(await page.locator(field).evaluate((it) => it.value ?? it.textContent), field).toBe('gdA');
  }
  expect(await ranIn(app, '#checkbox', presses)).toEqual([...editing, ...others]);

  await test.step('allow, forbid or name a field', async () => {
    await page.fill('#input', '');
    await page.evaluate(() => {
      const command = (keys, inFields) => ({ title: keys, keys, inFields });
      const commands = { a: command('a', true), 'mod+e': command('mod+e', false), b: command('b', true) };
      start(
        { a: {}, 'mod+e': {}, b: { inFields: false }, n: { inFields: 'search' }, i: { inFields: 'shadowed' } },
        { commands },
      );
    });
    const keys = 'KeyA Ctrl+KeyE KeyB KeyN KeyI';
    expect(await ranIn(app, '#input', keys)).toEqual(['a']);
    await expect(page.locator('#input')).toHaveValue('bni');
    expect(await ranIn(app, '#query', keys)).toEqual(['a', 'n']);
    expect(await ranIn(app, '#shadowed', keys)).toEqual(['a', 'i']);
    expect(await ranIn(app, '#outside', keys)).toEqual(['a', 'mod+e', 'b', 'n', 'i']);
  });
});

test('scope, phase and propagation follow the DOM', async ({ launch }) => {
  const app = await launch('fields');
  const { page } = app;

  await test.step('within takes an element, a ref or a function', async () => {
    await page.evaluate(() =>
      start({
        f1: { within: pane },
        f2: { within: { current: pane } },
        f3: { within: () => host },
        f4: { within: form },
        f6: { within: { current: null } },
      }),
    );
    const keys = 'F1 F2 F3 F4 F6';
    expect(await ranIn(app, '#inside', keys)).toEqual(['f1', 'f2']);
    expect(await ranIn(app, '#shadowed', keys)).toEqual(['f3']);
    expect(await ranIn(app, '#change', keys)).toEqual(['f4']);
    expect(await ranIn(app, '#outside', keys)).toEqual([]);
  });

  await test.step('run prefers the handler whose element has focus', async () => {
    const ran = await page.evaluate(() => {
      shortcuts.on('f1', () => logRun('form'), { within: form });
      for (const button of [inside, change]) {
        button.focus();
        shortcuts.run('f1');
      }
      return window.ran;
    });
    expect(ran).toEqual(['f1', 'form']);
  });

  await test.step('a key that the page stopped or prevented runs only in the capture phase', async () => {
    await page.evaluate(() => {
      start({ a: {}, b: {}, c: {} });
      outside.onkeydown = (event) => {
        if (event.key === 'a') event.stopPropagation();
        if (event.key === 'b') event.preventDefault();
      };
    });
    expect(await ranIn(app, '#outside', 'KeyA KeyB KeyC')).toEqual(['c']);
    await page.evaluate(() => start({ a: {}, b: {}, c: {} }, { capture: true }));
    expect(await app.ran('KeyA KeyB KeyC')).toEqual(['a', 'b', 'c']);
  });

  await test.step('a handler controls preventDefault and stopPropagation', async () => {
    await page.evaluate(() => {
      const inFields = true;
      start(
        { a: { inFields }, b: { inFields, preventDefault: false }, c: { inFields, stopPropagation: true } },
        { target: input },
      );
      document.onkeydown = ({ key }) => logRun(`page ${key}`);
    });
    expect(await ranIn(app, '#input', 'KeyA KeyB KeyC')).toEqual(['a', 'page a', 'b', 'page b', 'c']);
    await expect(page.locator('#input')).toHaveValue('b');
  });
});

test('held keys, lost focus and dispose', async ({ launch, keyboard }) => {
  const app = await launch('fields');
  const { page } = app;
  const taken = () => page.evaluate(() => window.ran.splice(0));
  await page.focus('#input');

  await test.step('a held key runs once and types nothing, unless it may repeat', async () => {
    await page.evaluate(() => {
      start({ a: { inFields: true }, b: { inFields: true, repeat: true }, c: { inFields: true, keyup: true } });
      window.ran = [];
      window.repeats = { a: 0, b: 0, c: 0 };
      input.onkeydown = ({ key, repeat }) => {
        if (repeat) repeats[key]++;
      };
    });
    const hold = async (key) => {
      await keyboard.down(`Key${key.toUpperCase()}`);
      await page.waitForFunction((key) => repeats[key] > 1, key);
      const whileDown = await taken();
      await keyboard.up(`Key${key.toUpperCase()}`);
      await app.settle();
      return [whileDown, await taken()];
    };
    expect(await hold('a')).toEqual([['a'], []]);
    expect((await hold('b')).flat()).toHaveLength(1 + (await page.evaluate(() => repeats.b)));
    expect(await hold('c')).toEqual([[], ['c']]);
    await expect(page.locator('#input')).toHaveValue('');
  });

  await test.step('a tap of a modifier is not its use in a chord', async () => {
    await page.evaluate(() => start({ shift: { keyup: true } }));
    expect([await app.ran('Shift'), await app.ran('Shift+KeyA')]).toEqual([['shift'], []]);
  });

  await test.step('a release arrives though the press moved focus out of the target', async () => {
    await page.evaluate(() => {
      start({ f2: { keyup: true } }, { target: pane });
      shortcuts.on('f2', () => outside.focus());
    });
    expect(await ranIn(app, '#inside', 'F2')).toEqual(['f2']);
  });

  await test.step('a sequence ends when the window loses focus, or a text field gets it', async () => {
    await page.evaluate(() => start({ 'g d': {} }, { sequenceTimeout: Infinity }));
    expect([await ranIn(app, '#outside', 'KeyG'), await app.ran('KeyD')]).toEqual([[], ['g d']]);
    await app.ran('KeyG');
    await page.frameLocator('#frame').getByRole('button').focus();
    expect(await ranIn(app, '#outside', 'KeyD')).toEqual([]);
    await app.ran('KeyG');
    expect(await ranIn(app, '#textarea', 'KeyD')).toEqual([]);
    await expect(page.locator('#textarea')).toHaveValue('d');
  });

  await test.step("dispose leaves the window's listeners as they were", async () => {
    const devTools = await page.context().newCDPSession(page);
    const { result } = await devTools.send('Runtime.evaluate', { expression: 'window' });
    const listenersAfter = async (action) => {
      await page.evaluate(action);
      const { listeners } = await devTools.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
      return listeners.map(({ type }) => type).sort();
    };
    const before = await listenersAfter(() => shortcuts.dispose());
    const during = await listenersAfter(() => start({ f2: {} }, { capture: true }));
    expect(during).toEqual([...before, 'blur', 'keydown', 'keyup'].sort());
    expect(await listenersAfter(() => shortcuts.dispose())).toEqual(before);
    expect(await app.ran('F2')).toEqual([]);
  });
});
