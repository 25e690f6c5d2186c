import { expect, test } from './support/test.ts';

const bind = (page, ...keys) => page.evaluate((keys) => start(Object.fromEntries(keys.map((id) => [id, {}]))), keys);

test('a control keeps its keys, unless the mouse left focus on it', async ({ launch }) => {
  const app = await launch('fields');
  const { page } = app;
  await page.evaluate(() => {
    document.body.insertAdjacentHTML(
      'afterbegin',
      `<button id="button">Button</button><label id="label"><input id="box" type="checkbox"> A checkbox</label>
       <input id="slider" type="range" value="50"><a id="link" href="#followed">Link</a>
       <details id="details"><summary>More</summary></details>`,
    );
    button.onclick = () => logRun('click');
  });
  await bind(page, 'space', 'enter', 'right', 'j');

  expect(await app.ran('Tab Space Enter KeyJ ArrowRight')).toEqual(['click', 'click', 'j', 'right']);
  expect(await app.ran('Tab Space Enter Tab ArrowRight Space Tab Enter')).toEqual(['enter', 'space']);
  await page.focus('summary');
  expect(await app.ran('Space')).toEqual([]);
  const state = () => page.evaluate(() => [box.checked, slider.value, location.hash, details.open]);
  expect(await state()).toEqual([true, '51', '#followed', true]);

  await page.click('#button');
  expect(await app.ran('Space Enter Space')).toEqual(['space', 'enter', 'space']);
  expect(await app.ran('Tab Shift+Tab Space')).toEqual(['click']);
  await page.getByText('A checkbox').click({ position: { x: 60, y: 8 } });
  await expect(page.locator('#box')).toBeFocused();
  expect(await app.ran('Space')).toEqual(['space']);
  await expect(page.locator('#box')).not.toBeChecked();
});

test('a modal dialog keeps plain keys from commands that are for the whole page', async ({ launch }) => {
  const app = await launch('fields');
  const { page } = app;
  await page.evaluate(() => {
    document.body.insertAdjacentHTML('beforeend', '<dialog id="dialog"><button id="ok">OK</button></dialog>');
    const commands = {
      f3: { title: 'When', keys: 'f3', when: 'true' },
      f4: { title: 'Layer', keys: 'f4', layer: 'top' },
    };
    const plain = { escape: {}, delete: {}, 'shift+j': {}, f2: {}, 'mod+e': {}, 'alt+e': {} };
    start({ ...plain, f3: {}, f4: {}, f6: { within: dialog } }, { commands });
    shortcuts.pushLayer('top');
    dialog.showModal();
  });
  const keys = 'Delete Shift+KeyJ F2 Ctrl+KeyE Alt+KeyE F3 F4 F6';
  expect(await app.ran(keys)).toEqual(['mod+e', 'alt+e', 'f3', 'f4', 'f6']);

  await page.evaluate(() => ok.remove());
  expect(await app.ran('Delete Escape')).toEqual([]);
  await expect(page.locator('#dialog')).toBeHidden();
  await page.evaluate(() => dialog.show());
  expect(await app.ran('Delete Escape')).toEqual(['delete', 'escape']);

  await page.evaluate(() => {
    dialog.close();
    start({ delete: {} }, { target: dialog });
    dialog.showModal();
  });
  expect(await app.ran('Delete')).toEqual(['delete']);
});

test('on Dvorak and AZERTY a field still cuts, pastes and undoes', async ({ display, launch }) => {
  await display.setLayout('us', 'dvorak');
  const app = await launch('fields');
  const { page } = app;
  await bind(page, 'mod+i', 'mod+b', 'mod+.', 'mod+w', 'mod+q');
  await page.fill('#input', 'ab');
  expect(await app.ran('Ctrl+KeyA Ctrl+KeyI Ctrl+KeyB Ctrl+Period Ctrl+Period')).toEqual([]);
  await expect(page.locator('#input')).toHaveValue('abab');
  await page.focus('#outside');
  expect(await app.ran('Ctrl+KeyI Ctrl+KeyB')).toEqual(['mod+i', 'mod+b']);

  await display.setLayout('fr');
  await page.focus('#textarea');
  expect(await app.ran('KeyX Ctrl+KeyQ Backspace Ctrl+KeyW')).toEqual([]);
  await expect(page.locator('#textarea')).toHaveValue('x');
});

for (const capture of [false, true]) {
  test(`captured keys and next steps go ahead of an element (registry capture: ${capture})`, async ({ launch }) => {
    const app = await launch('fields');
    const { page } = app;
    await page.evaluate((capture) => {
      const command = (keys, capture) => ({ title: keys, keys, capture });
      const commands = { f2: command('f2', true), f3: command('f3', true), shy: command('f4', true) };
      start(
        { f2: {}, f3: { preventDefault: false }, f4: {}, 'mod+j enter': {} },
        { commands: { f4: command('f4'), ...commands }, capture, onClash: 'allow', sequenceTimeout: Infinity },
      );
      shortcuts.on('shy', () => logRun('declined') ?? false);
      textarea.onkeydown = ({ key, code }) => key === 'Control' || code === 'KeyJ' || logRun(`field ${key}`);
      textarea.focus();
    }, capture);
    expect(await app.ran('F2 F3')).toEqual(['f2', 'f3', 'field F3']);
    expect(await app.ran('F4')).toEqual(capture ? ['declined', 'f4', 'field F4'] : ['declined', 'field F4', 'f4']);
    expect(await app.ran('Ctrl+KeyJ Enter')).toEqual(['mod+j enter']);

    // A key that the field stops ends the sequence all the same.
    await page.evaluate(() => {
      start({ 'mod+j enter': {} }, { sequenceTimeout: Infinity });
      textarea.onkeydown = (event) => void (event.ctrlKey || event.stopPropagation());
    });
    expect(await app.ran('Ctrl+KeyJ KeyX Enter Ctrl+KeyJ Enter')).toEqual(['mod+j enter']);
    await expect(page.locator('#textarea')).toHaveValue('x\n');
  });
}

for (const key of ['Enter', 'Space']) {
  test(`a held ${key} does not confirm the dialog that its command opened`, async ({ launch, keyboard }) => {
    const app = await launch('fields');
    const { page } = app;
    await page.evaluate((key) => {
      document.body.insertAdjacentHTML('beforeend', '<dialog id="dialog"><button id="ok">OK</button></dialog>');
      start({}, { commands: { ask: { title: 'Ask', keys: key } } });
      shortcuts.on('ask', () => dialog.showModal());
      window.heard = [];
      window.repeats = 0;
      for (const type of ['keydown', 'keyup', 'click']) {
        ok.addEventListener(type, ({ code }) => code === 'F24' || heard.push(type));
      }
      addEventListener('keydown', ({ repeat }) => (repeats += Number(repeat)), true);
    }, key);
    await keyboard.down(key);
    await page.waitForFunction(() => repeats > 1);
    await keyboard.up(key);
    await app.settle();
    await expect(page.locator('#ok')).toBeFocused();
    expect(await page.evaluate(() => heard)).toEqual([]);
    await app.ran(key);
    expect(await page.evaluate(() => heard.sort())).toEqual(['click', 'keydown', 'keyup']);
  });
}

test('a click in a label that does not focus its checkbox leaves the checkbox its Space', async ({ launch }) => {
  const app = await launch('fields');
  const { page } = app;
  await bind(page, 'space');
  for (const [box, text] of [
    ['', '<a href="#terms">Terms</a>'],
    ['', '<span onclick="event.preventDefault()">Terms</span>'],
    ['disabled', '<span>Terms</span>'],
  ]) {
    await page.evaluate((html) => {
      document.body.innerHTML = html;
    }, `<button id="before">Before</button><label><input id="box" type="checkbox" ${box}>${text}</label>`);
    await page.getByText('Terms').click({ force: true });
    await page.evaluate(() => document.querySelector('#box').removeAttribute('disabled'));
    await page.focus('#before');
    expect(await app.ran('Tab Space')).toEqual([]);
    await expect(page.locator('#box')).toBeChecked();
  }
});

test('a clicked button that was disabled or taken out has its Space when Tab comes back to it', async ({ launch }) => {
  const app = await launch('fields');
  const { page } = app;
  await bind(page, 'space');
  for (const isRemoved of [false, true]) {
    await page.click('#outside');
    await page.evaluate((isRemoved) => {
      if (isRemoved) form.after(outside);
      else outside.disabled = true;
    }, isRemoved);
    await expect(page.locator('#outside')).not.toBeFocused();
    await page.evaluate(() => outside.removeAttribute('disabled'));
    await page.focus('#change');
    expect(await app.ran('Tab Space')).toEqual([]);
  }
});

test('a modal dialog in a shadow root keeps plain keys when focus has fallen to the body', async ({ launch }) => {
  const app = await launch('fields');
  const { page } = app;
  await bind(page, 'delete', 'escape');
  await page.evaluate(() => {
    const outer = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    const inner = outer.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    inner.innerHTML = '<dialog style="margin: 0"><button>OK</button></dialog>';
    inner.firstChild.showModal();
    inner.querySelector('button').remove();
  });
  await page.waitForFunction(() => document.activeElement === document.body);
  expect(await app.ran('Delete Escape')).toEqual([]);
  await expect(page.locator('dialog')).toBeHidden();
  expect(await app.ran('Delete Escape')).toEqual(['delete', 'escape']);
});

test('a field keeps from a default exactly those chords with which it moves, selects or deletes', async ({
  launch,
}) => {
  const app = await launch('fields');
  const { page } = app;
  const keys = 'Backspace Delete ArrowLeft ArrowRight ArrowUp ArrowDown Home End PageUp PageDown Enter'.split(' ');
  const chords = ['Ctrl', 'Ctrl+Shift', 'Alt', 'Alt+Shift'].flatMap((held) => keys.map((key) => `${held}+${key}`));
  await page.evaluate(() => {
    const state = () => `${textarea.value} ${textarea.selectionStart} ${textarea.selectionEnd}`;
    let before: string;
    window.edited = [];
    textarea.onkeydown = ({ key }) => {
      if (/^(Control|Shift|Alt|F24)$/.test(key)) return;
      textarea.value = 'aa bb cc\ndd ee ff gg\nhh ii jj';
      textarea.setSelectionRange(13, 13);
      before = state();
    };
    textarea.onkeyup = ({ key }) => /^(Control|Shift|Alt|F24)$/.test(key) || edited.push(state() !== before);
    textarea.focus();
  });
  const pressAll = async () => {
    const ran = await app.ran(chords.join(' '));
    const edited = await page.evaluate(() => edited.splice(0));
    return { ran, editing: chords.filter((_, index) => edited[index]) };
  };
  const { editing } = await pressAll();
  expect(editing).toContain('Ctrl+Shift+Backspace');
  await bind(page, ...chords);
  expect(await pressAll()).toEqual({ editing, ran: chords.filter((chord) => !editing.includes(chord)) });
});

test('Escape closes a popover before it runs a command', async ({ launch }) => {
  const app = await launch('fields');
  const { page } = app;
  await page.evaluate(() => {
    document.body.insertAdjacentHTML(
      'beforeend',
      `<p id="auto" popover>A</p><p id="hint" popover="hint">H</p><p id="manual" popover="manual">M</p>
       <dialog id="light" closedby="any">L</dialog>
       <style>#pick, #pick::picker(select) { appearance: base-select }</style>
       <select id="pick"><option>One</option><option>Two</option></select>
       <dialog id="modal"><button>OK</button><p id="nested" popover>N</p></dialog>`,
    );
    host.shadowRoot.append(Object.assign(document.createElement('p'), { popover: 'auto', textContent: 'S' }));
    const commands = { close: { title: 'Close', keys: 'escape', layer: 'dialog' } };
    start({ escape: {} }, { commands });
    shortcuts.on('close', () => logRun('close'));
    manual.showPopover();
  });
  const closesFirst = async (open, then = 'escape') => {
    await open();
    expect(await app.ran('Escape')).toEqual([]);
    expect(await app.ran('Escape')).toEqual([then]);
  };
  expect(await app.ran('Escape')).toEqual(['escape']);
  await closesFirst(() => page.evaluate(() => auto.showPopover()));
  await closesFirst(() => page.evaluate(() => host.shadowRoot.querySelector('p').showPopover()));
  // The oldest Electron has none of these three.
  if (await page.evaluate(() => 'closedBy' in light)) {
    await closesFirst(() => page.evaluate(() => hint.showPopover()));
    await closesFirst(() => page.evaluate(() => light.show()));
    await closesFirst(() => page.click('#pick'));
  }
  await page.evaluate(() => {
    modal.showModal();
    shortcuts.pushLayer('dialog');
  });
  await closesFirst(() => page.evaluate(() => nested.showPopover()), 'close');
  await expect(page.locator('#modal')).toBeVisible();
});

test('a bound element works only in the top modal dialog, also where that is in a shadow root', async ({ launch }) => {
  const app = await launch('fields');
  const { page } = app;
  await page.evaluate(() => {
    host.innerHTML = '<button id="slotted">Slotted</button>';
    host.shadowRoot.innerHTML = '<dialog><slot></slot></dialog><dialog><button>Top</button></dialog>';
    start({}, { commands: { outside: { title: 'Out', keys: 'f2' }, slotted: { title: 'In', keys: 'f3' } } });
    for (const button of [outside, slotted]) {
      button.onclick = () => logRun(button.id);
      bindElement(shortcuts, button.id, button);
    }
  });
  expect(await app.ran('F2 F3')).toEqual(['outside']);
  for (const [index, ran] of [['slotted'], []].entries()) {
    await page.evaluate((index) => host.shadowRoot.children[index].showModal(), index);
    expect(await app.ran('F2 F3')).toEqual(ran);
    await page.evaluate(() => document.activeElement.blur());
    expect(await app.ran('F2 F3')).toEqual(ran);
  }
});
