import { chmod, readFile, writeFile } from 'node:fs/promises';
import { expect, type Locator } from '@playwright/test';
import type { Shortcuts } from 'keywright';
import type { App } from './electron-app.ts';
import type { Keyboard } from './keyboard.ts';

declare const shortcuts: Shortcuts;

/** What `apps/languages` must start with, on a German layout. */
export const TOUR_SETTINGS = { version: 1, overrides: { 'app.note': 'mod+shift+f7' } };

/** Called on each screen, with the part of it that is new. Call `renew` after a change of language. */
export type Visit = (name: string, shown: Locator, renew: () => Promise<void>) => Promise<void>;

interface Tour extends Pick<App, 'page' | 'electron' | 'settingsFile'> {
  keyboard: Keyboard;
  /** Waits for the state that `selector` proves, and visits it. `redo` brings back a state that does not last. */
  stop(name: string, selector: string, redo?: () => Promise<unknown>): Promise<void>;
  /** Clicks the first match, or the one at `index`. */
  click(selector: string, index?: number): Promise<void>;
  /** Chooses an item of the ⋯ menu of Settings. */
  choose(item: string): Promise<void>;
  /** Presses Escape, and waits until no dialog is open. */
  leave(): Promise<void>;
}

const row = (id: string): string => `keywright-settings [data-command="app.${id}"]`;

async function layoutOffer({ settingsFile, stop, click }: Tour): Promise<void> {
  await stop('layout offer', '[part=bar]');
  await chmod(settingsFile, 0o444);
  await click('[part~=letters]');
  await stop('layout offer, not saved', '[part=bar] [part=error]');
  await stop('failed save', '[part=outcome][data-failed]');
  await chmod(settingsFile, 0o644);
  await click('[part~=positions]');
}

async function list({ page, keyboard, stop, click, choose, leave }: Tour): Promise<void> {
  await expect(page.locator('[part=bar]')).toBeHidden();
  await stop('rows with reasons', `${row('show')} [part=reason]`);
  await stop('rows with notes', `${row('close')} [part=note]`);
  await click('.menu-button');
  await stop('menu', '[part=menu]');
  await click('[data-item=reset]');
  await stop('reset all', 'dialog.reset-all');
  await leave();
  for (const filter of ['changed', 'conflicts', 'unbound', 'unreachable']) {
    await click(`[data-filter=${filter}]`);
    await stop(`filter ${filter}`, `[data-filter=${filter}][aria-pressed=true]`);
  }
  await click(`${row('accent')} [part=reason] button`);
  await stop('empty filter', 'keywright-settings [part=empty]');
  await click('[part=filters] button');
  await page.locator('.search-input').fill('ψψψ');
  await stop('nothing found', 'keywright-settings [part=empty]');
  await click('.search-box button');
  await stop('search by keys', '.search-box[data-listening]');
  await keyboard.press('Ctrl+Shift+Insert');
  await stop('nothing on the keys', '.search-box kbd');
  await keyboard.press('Escape Escape');
  await choose('undo');
  await stop('undo', `${row('accent')} [part=reason]`);
}

async function preference({ page, stop, click, choose }: Tour): Promise<void> {
  await click('.preference-switch');
  await stop('preference', '.preference-switch:is(:checked, [aria-checked=true])');
  await click('.preference-switch');
  await choose('keyboard');
  await page.locator('[data-code=Comma]').focus();
  await stop('keyboard picture', '[part=keyboard]');
  await click('[data-code=F12]');
  await stop('command for a free key', 'dialog.chooser');
  await click('dialog.chooser [part=button]');
  await choose('keyboard');
}

async function recorder({ page, keyboard, stop, click, leave }: Tour): Promise<void> {
  await click(`${row('new')} .row-change`);
  await stop('recorder', '[part=recorder]:focus');
  await click('.recording-more');
  const warnings = { system: 'Ctrl+Alt+KeyT', editing: 'Ctrl+KeyC', menu: 'F4', delay: 'Ctrl+KeyK' };
  for (const [name, keys] of Object.entries(warnings)) {
    await keyboard.press(keys);
    await stop(`recorder, ${name} warning`, 'dialog :is([part=warning], [part=conflict])');
    await click('.recording-clear');
    await expect(page.locator('[part=recorder]:focus .muted')).toBeVisible();
  }
  await keyboard.press('Ctrl+Comma');
  await stop('recorder, conflict', '.recording-keep-both');
  await click('.recording-step');
  await stop('recorder, next step', '[part=recorder]:focus .muted');
  await leave();
}

async function options({ page, keyboard, stop, click, leave }: Tour): Promise<void> {
  await click(`${row('select')} .row-options`);
  await stop('options', 'dialog.options');
  await click('.options-write');
  await page.locator('#options-when').fill('ctxEditr && !ctxEditr');
  await stop('options, warnings', 'dialog [part=warning]');
  await page.locator('#options-when').fill('ctxEditor & 1');
  await keyboard.press('Enter');
  await stop('options, error', 'dialog [part=error]');
  await leave();
  await click(`${row('note')} .row-change`);
  await click('.recording-more');
  await click('.recording-options');
  await stop('options, global', '.options-global');
  await leave();
}

async function presets({ page, stop, click, choose }: Tour): Promise<void> {
  await choose('preset');
  await stop('presets', 'dialog.presets');
  await click('dialog.presets input', 1);
  await stop('preset preview', '.presets-warning');
  await click('dialog.presets .primary');
  await expect(page.locator('[part=preset]').first()).toContainText('Άλλο');
  // A narrow page names the preset only in its menu.
  await stop('preset applied', 'keywright-settings [part=page]');
  await choose('undo');
}

async function diagnosis({ page, electron, keyboard, stop, click, choose }: Tour): Promise<void> {
  await choose('diagnosis');
  await stop('diagnosis', '.section-body button');
  await click('.section-body button');
  const presses = { 'Ctrl+Comma': 'Αντίπαλος', 'Ctrl+KeyB': 'Έντονα', 'Ctrl+KeyA': 'Επιλογή', PageDown: 'Επόμενο' };
  for (const [keys, title] of Object.entries(presses)) {
    await keyboard.press(keys);
    await stop(`trace of ${keys}`, `[part=trace]:has-text("${title}")`);
  }
  await page.locator('.diagnosis-listening').blur();
  await click('[part=trace-details] summary');
  await electron.evaluate(({ session: { defaultSession } }) => {
    defaultSession.setPermissionCheckHandler(() => false);
    defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  });
  await page.locator('.section-body button').last().click();
  await stop('diagnostics, not copied', '[part=section] textarea');
  await choose('diagnosis');
}

async function transfer({ page, electron, settingsFile, stop, choose, leave }: Tour): Promise<void> {
  const exported = `${settingsFile}.exported`;
  await electron.evaluate(({ session }, path) => {
    session.defaultSession.once('will-download', (_event, item) => item.setSavePath(path));
  }, exported);
  await choose('export');
  await expect.poll(() => readFile(exported, 'utf8').catch(String)).toContain('overrides');
  await stop('export', '.menu-button');

  const files = {
    'stored file': {
      version: 1,
      matchByTypedKey: true,
      preset: 'other',
      overrides: { 'app.new': 'mod+,', 'app.bold': null, ξένο: 'f6', 'app.undo': 'mod+ψψ' },
      bindings: [{ keys: 'f7', command: 'app.note', args: 1, when: 'ctxEditor', platform: ['linux'], global: true }, 1],
    },
    'VS Code file': [
      { key: 'ctrl+,', command: 'vs.new' },
      { key: 'alt+oem_2', command: 'vs.undo', when: 'ctxUnknown' },
      { key: 'ctrl+ψψ', command: 'vs.undo' },
      { key: 'f6', command: 'vs.undo', when: '(' },
      { key: 'f6', command: 'ξένο' },
    ],
    'wrong file': { α: 1 },
    'damaged file': '{ "α" 1 }',
    'large file': ' '.repeat(6_000_000),
    'unreadable file': '',
  };
  for (const [name, content] of Object.entries(files)) {
    if (name === 'unreadable file') {
      await page.evaluate(() => {
        Blob.prototype.arrayBuffer = () => Promise.reject(new DOMException('It is gone.', 'NotFoundError'));
      });
    }
    const buffer = Buffer.from(typeof content === 'string' ? content : JSON.stringify(content, null, 1));
    await page.locator('.transfer-file').setInputFiles({ name: 'keybindings.json', mimeType: 'text/plain', buffer });
    await expect(page.locator('.transfer-dialog')).toBeVisible();
    for (const group of await page.locator('.transfer-group summary').all()) await group.click();
    await stop(`import, ${name}`, /stored|VS/.test(name) ? '.transfer-changes' : '.transfer-failed');
    await leave();
  }
}

const show = ({ page }: Tour, name: string): Promise<void> =>
  page.locator(`keywright-${name}`).evaluate((element: HTMLElement & { show(): void }) => element.show());

async function palette(tour: Tour): Promise<void> {
  const { page, keyboard, settingsFile, stop, leave } = tour;
  const inside = (selector: string): string => `keywright-palette ${selector}`;
  const input = page.locator(inside('[role=combobox]'));
  await show(tour, 'palette');
  await stop('palette', inside('[role=option] kbd'));
  for (const [name, query, proof] of [
    ['no match', 'ψψψ', '[part~=empty]'],
    ['empty mode', '@', '[part~=empty]'],
    ['failed source', '#', ':text("Εκτός")'],
  ] as const) {
    await input.fill(query);
    await stop(`palette, ${name}`, inside(proof));
  }
  await input.fill('Μετονομασία');
  await keyboard.press('Enter');
  await expect(input).toHaveValue('');
  await input.fill('1');
  await stop('palette, parameter', inside('[role=option]:has-text("1")'));
  await input.fill('0');
  await keyboard.press('Enter');
  await stop('palette, refused parameter', inside(':text("μηδέν")'));
  await leave();

  await show(tour, 'palette');
  await input.fill('Νέα');
  for (const [name, mode, keys, proof] of [
    ['not saved', 0o444, 'Shift+F6', 'keybindings.json'],
    ['saved', 0o644, 'Shift+F9', 'F9'],
  ] as const) {
    await chmod(settingsFile, mode);
    await keyboard.press('Ctrl+Enter');
    await stop('palette, recorder', inside('[part=recorder]:focus'));
    await keyboard.press(`${keys} Enter`);
    await expect(page.locator('[part=recorder]')).toBeHidden();
    await expect(page.locator(inside(`:text("${proof}"):not(kbd)`)).first()).toBeVisible();
    // In another language, only the row tells of the new keys.
    await stop(`palette, ${name}`, inside(`:text("${proof}")`));
  }
  await leave();
}

async function overlays(tour: Tour): Promise<void> {
  const { page, keyboard, stop, leave } = tour;
  await show(tour, 'cheatsheet');
  await stop('cheat sheet', 'keywright-cheatsheet kbd');
  await page.emulateMedia({ media: 'print' });
  // Each print is a copy, made when it starts.
  await stop('cheat sheet, print', '[data-keywright-print] h2', () =>
    page.evaluate(() => ['afterprint', 'beforeprint'].map((type) => dispatchEvent(new Event(type)))),
  );
  await page.emulateMedia({ media: null });
  await page.locator('keywright-cheatsheet input').fill('Νέα');
  await stop('cheat sheet, search', 'keywright-cheatsheet [part=status]:text-matches("[^ ]")');
  await page.locator('keywright-cheatsheet input').fill('ψψψ');
  await stop('cheat sheet, no match', 'keywright-cheatsheet .empty');
  await page.locator('keywright-cheatsheet input').fill('');
  await leave();

  await show(tour, 'hints');
  await stop('hints', '[part=hint]');
  await keyboard.press('Escape');
  await expect(page.locator('[part=hint]')).toHaveCount(0);
  await page.locator('keywright-hints').evaluate((element) => element.setAttribute('zones', 'nav'));
  await show(tour, 'hints');
  await stop('no hints', 'keywright-hints [part=empty]');
  await keyboard.press('Escape');
  await expect(page.locator('keywright-hints [part=empty]')).toBeHidden();

  await keyboard.press('Ctrl+KeyK');
  // Any change to the keymap ends a sequence.
  await stop('sequence', '[part=card]', () => keyboard.press('Ctrl+KeyK'));
  await keyboard.press('Escape');
}

async function problems({ page, electron, settingsFile, stop, click }: Tour): Promise<void> {
  const overrides = {
    'app.new': 'mod+ψψ',
    'app.undo': 'ψψ+z',
    'app.all': 1,
    'app.bold': 'mod+',
    'app.close': 'mod+mod+b',
  };
  await writeFile(settingsFile, JSON.stringify({ version: 1, preset: 'ξένο', overrides }, null, 1));
  await stop('bad entries', '[part=banner]:has-text("ψψ")');
  await writeFile(settingsFile, '{\n"version": 1\n"overrides": {} }');
  await electron.evaluate(({ shell }) => {
    shell.openPath = () => {
      throw new Error('Κανένα πρόγραμμα.');
    };
  });
  await expect.poll(() => page.evaluate(() => shortcuts.getState().problems[0]?.kind)).toBe('file');
  await click('[part=banner] button');
  await stop('damaged file', '[part=banner]:has-text("Κανένα")');
}

/** Visits every screen and state of `apps/languages`. It finds its way by parts and classes, so it works in any language. */
export async function visitEveryScreen(app: App, keyboard: Keyboard, visit: Visit): Promise<void> {
  const { page, electron, settingsFile } = app;
  const tour: Tour = {
    ...{ page, electron, settingsFile, keyboard },
    async stop(name, selector, redo) {
      const shown = page.locator(selector).first();
      await expect(shown, name).toBeVisible();
      await visit(name, shown, async () => {
        await redo?.();
        await expect(shown, `${name}, in another language`).toBeVisible();
      });
    },
    click: (selector, index = 0) => page.locator(selector).nth(index).click({ timeout: 15_000 }),
    async choose(item) {
      await tour.click('.menu-button');
      await tour.click(`[data-item=${item}]`);
    },
    async leave() {
      await keyboard.press('Escape');
      await expect(page.locator('dialog[open]')).toHaveCount(0);
    },
  };
  const parts = [
    layoutOffer,
    list,
    preference,
    recorder,
    options,
    presets,
    diagnosis,
    transfer,
    palette,
    overlays,
    problems,
  ];
  for (const part of parts) await part(tour);
}
