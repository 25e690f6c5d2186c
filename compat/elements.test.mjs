// @vitest-environment happy-dom
// What a page written for release 2 relies on, and types cannot say: parts, custom properties, attributes, events, slots.
import 'keywright/ui';
import { createShortcuts } from 'keywright';
import { getLayout, keyEvent } from 'keywright/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import styling from './release-2/styling.json';

// happy-dom has no popovers.
HTMLElement.prototype.showPopover ??= () => {};

const commands = {
  save: { title: 'Save', description: 'Writes the file.', category: 'File', icon: '💾', keys: 'mod+s', when: 'open' },
  undo: { title: 'Undo', category: 'Edit', keys: 'mod+z' },
  redo: { title: 'Redo', category: 'Edit', keys: 'mod+y' },
  first: { title: 'First', keys: 'mod+j' },
  second: { title: 'Second', keys: 'mod+j' },
  split: { title: 'Split', keys: 'mod+k mod+l' },
  leave: { title: 'Leave', keys: 'escape' },
  show: { title: 'Show', keys: 'mod+shift+n', global: true },
  tab: { title: 'Tab', bindings: [{ keys: 'mod+1', args: 1, title: 'First Tab', when: 'open' }] },
};

/** A storage that reports these problems, and cannot save. */
const fullStorage = (...problems) => ({
  subscribe(listener) {
    listener({ overrides: [], problems });
    return () => {};
  },
  save: () => Promise.reject(new Error('The disk is full.')),
});

const type = (keys) => {
  for (const type of ['keydown', 'keyup']) {
    const event = new KeyboardEvent(type, keyEvent(keys, { layout: 'de', platform: 'linux' }));
    // happy-dom reports Alt as AltGr.
    event.getModifierState = () => false;
    const target = document.activeElement;
    (target.shadowRoot?.activeElement ?? target).dispatchEvent(event);
  }
};

function enter(field, text) {
  field.value = text;
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Puts an element in the page. `see` waits for a part, and notes every part that the page could style by then. */
function mount(markup, options) {
  const layout = getLayout('de', 'linux');
  const shortcuts = createShortcuts({
    commands,
    layout,
    platform: 'linux',
    storage: null,
    onClash: 'allow',
    ...options,
  });
  shortcuts.setContext('open', true);
  for (const id of Object.keys(options?.commands ?? commands)) shortcuts.on(id, () => {});
  document.body.innerHTML = markup;
  const element = document.body.firstElementChild;
  element.shortcuts = shortcuts;
  onTestFinished(() => {
    element.remove();
    shortcuts.dispose();
  });

  const seen = new Set();
  const find = (selector) =>
    vi.waitUntil(() => element.shadowRoot.querySelector(selector), { timeout: 10_000, interval: 5 });
  async function see(part) {
    const found = await find(`[part~="${part}"]`).catch(() => expect.fail(`The part "${part}" did not appear.`));
    for (const each of element.shadowRoot.querySelectorAll('[part]')) {
      for (const name of each.getAttribute('part').split(/\s+/)) seen.add(name);
    }
    return found;
  }
  async function click(name) {
    const isIt = (each) => (each.getAttribute('aria-label') ?? each.textContent).trim() === name;
    const found = vi.waitUntil(() => [...element.shadowRoot.querySelectorAll('button')].findLast(isIt), {
      timeout: 10_000,
      interval: 5,
    });
    (await found.catch(() => expect.fail(`The button "${name}" did not appear.`))).click();
  }
  function expectStyling() {
    const { parts, properties } = styling.elements[element.localName];
    expect(parts.filter((part) => !seen.has(part))).toEqual([]);
    const css = element.constructor.elementStyles.join('\n');
    const read = [...css.matchAll(/var\((--[\w-]+)/g)].map(([, name]) => name);
    expect([...styling.theme, ...properties].filter((name) => !read.includes(name))).toEqual([]);
  }
  return { shortcuts, element, find, see, click, expectStyling };
}

test('keywright-kbd', async () => {
  const { element, see, expectStyling } = mount('<keywright-kbd command="tab" args="1"></keywright-kbd>');
  expect(element).toMatchObject({ command: 'tab', args: 1 });
  await see('key');
  expectStyling();
});

test('keywright-sequence', async () => {
  const { element, see, expectStyling } = mount('<keywright-sequence delay="0"></keywright-sequence>');
  expect(element.delay).toBe(0);
  await element.updateComplete;
  type('mod+k');
  await see('row');
  expectStyling();
});

test('keywright-layout-offer', async () => {
  const markup = '<keywright-layout-offer></keywright-layout-offer>';
  const { see, expectStyling } = mount(markup, { storage: fullStorage() });
  (await see('letters')).click();
  await see('error');
  expectStyling();
});

test('keywright-cheatsheet', async () => {
  // More rows than are drawn at once.
  const many = Array.from({ length: 1000 }, (_, n) => [
    `c${n}`,
    { title: `C${n}`, keys: `f1 ${[...`${n}`.padStart(3, '0')].join(' ')}` },
  ]);
  const { shortcuts, element, see, expectStyling } = mount(
    '<keywright-cheatsheet command="help"></keywright-cheatsheet>',
    { commands: { ...commands, ...Object.fromEntries(many) } },
  );
  await element.updateComplete;
  expect(shortcuts.run('help')).toBe(true);
  await see('more');
  expectStyling();
});

test('keywright-hints', async () => {
  const markup = '<keywright-hints command="jump" zones="main"></keywright-hints><main></main>';
  const { shortcuts, element, see, expectStyling } = mount(markup);
  expect(element.zones).toBe('main');
  await element.updateComplete;
  expect(shortcuts.run('jump')).toBe(true);
  await see('empty');
  element.hide();

  // happy-dom lays nothing out, so each control is given a row. There are enough for labels of two letters.
  const main = document.querySelector('main');
  main.innerHTML = '<div data-keywright-hint></div>'.repeat(40);
  for (const [index, control] of [...main.children].entries()) {
    Object.assign(control, { getClientRects: () => [new DOMRect(0, index * 15, 50, 15)], checkVisibility: () => true });
  }
  document.elementsFromPoint = (_x, y) => [main.children[Math.floor(y / 15)]];
  element.show();
  await see('hint');
  const labels = [...element.shadowRoot.querySelectorAll('[part~=hint]')].map((hint) => hint.textContent.trim());
  type(labels.find((label) => label.length > 1)[0].toLowerCase());
  await see('typed');
  expectStyling();
});

test('keywright-palette', async () => {
  const { shortcuts, element, find, see, click, expectStyling } = mount(
    '<keywright-palette row-height="40"></keywright-palette>',
  );
  expect(element.rowHeight).toBe(40);
  const events = [];
  for (const name of ['open-change', 'query-change'])
    element.addEventListener(name, ({ detail }) => events.push([name, detail]));
  const failing = { title: 'Files', sources: [{ items: () => Promise.reject(new Error('Offline.')) }] };
  const items = [
    { id: 'files', title: 'Files', page: failing },
    { id: 'wrap', title: 'Wrap', checked: true, disabled: true },
  ];
  element.options = {
    history: null,
    modes: { '#': { title: 'Tags', sources: [{ title: 'Tags', items }] } },
    keys: { rebind: 'f2' },
  };
  element.reservedKeys = { 'mod+s': 'The app keeps it.' };
  await element.updateComplete;
  expect(shortcuts.run('keywright.palette')).toBe(true);
  await see('heading');
  for (const slot of ['header', 'footer']) await find(`slot[name=${slot}]`);
  element.model.setQuery('#');
  await see('tick');
  element.model.choose(0);
  await see('error');
  await find('slot[name=empty]');
  expect(events.slice(0, 2)).toEqual([
    ['open-change', true],
    ['query-change', '#'],
  ]);

  element.hide();
  element.show('redo');
  await see('match');
  (await see('rebind')).click();
  await see('recorder');
  type('mod+s');
  await see('conflict');
  await click('More');
  await click('Keep both');
  await see('saved');
  expectStyling();
});

test('keywright-settings', async () => {
  const presets = { other: { title: 'Other', keys: { undo: 'f9' } } };
  const { element, find, see, click, expectStyling } = mount(
    '<keywright-settings show-keyboard></keywright-settings>',
    { presets, storage: fullStorage({ kind: 'entry', message: 'Unknown key.' }) },
  );
  expect(element.showKeyboard).toBe(true);
  element.reservedKeys = { 'mod+s': 'The app keeps it.' };
  await see('reason');
  await see('keyboard');
  await see('note');

  await click('More actions');
  await click('Test a key');
  (await find('[part~=diagnosis] button')).click();
  type('escape');
  await see('trace-note');

  await click('More actions');
  (await see('preset')).click();
  (await find('dialog input[type=radio]:not(:checked)')).click();
  await see('preset-preview');
  await click('Cancel');

  await click('Change shortcut for Redo');
  await see('recorder');
  type('mod+s');
  await see('conflict');
  await click('Cancel');

  await click('Options for First Tab');
  (await find('.options-write')).click();
  enter(await find('#options-when'), 'open &&');
  await see('error');
  await click('Cancel');

  const picker = await find('input[type=file]');
  Object.defineProperty(picker, 'files', { value: [new File(['{ "version": 1, "overrides": {} }'], 'keys.json')] });
  picker.dispatchEvent(new Event('change'));
  await see('import-dialog');

  enter(await find('[part~=search] input'), 'no such command');
  await see('empty');
  expectStyling();
});
