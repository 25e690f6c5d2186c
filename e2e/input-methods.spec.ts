import type { Page } from '@playwright/test';
import type { Recorder, Shortcuts } from 'keywright';
import { type Engine, pressForInputMethod, startInputMethod } from './support/input-method.ts';
import { expect, test } from './support/test.ts';

declare const shortcuts: Shortcuts;
declare const recorder: Recorder;
declare const heard: string[];

/** The keys of one word, its text while it is composed, the key that accepts it, and what Enter leaves of it. `a` is the text of KeyA. */
const WORDS: Record<Engine, { keys: string; text: string; accept: string; entered: string; a: string }> = {
  libpinyin: { keys: 'KeyN KeyI', text: '你', accept: 'Space', entered: 'ni', a: '阿' },
  anthy: { keys: 'KeyK KeyA', text: 'か', accept: 'Enter', entered: 'か', a: 'あ' },
  hangul: { keys: 'KeyG KeyK KeyS', text: '한', accept: 'Enter', entered: '한', a: 'ㅁ' },
};

/** The text of the focused field, and whether it is composing. */
const focused = (page: Page) =>
  page.evaluate(() => {
    let field = document.activeElement;
    while (field?.shadowRoot?.activeElement) field = field.shadowRoot.activeElement;
    const last = heard.findLast((type) => type.startsWith('composition'));
    return { text: (field as HTMLInputElement).value ?? field?.textContent, composing: last === 'compositionstart' };
  });

for (const [engine, word] of Object.entries(WORDS) as [Engine, (typeof WORDS)[Engine]][]) {
  test(`keys and composing get along in ${engine}`, async ({ display, launch, makeFolder }) => {
    test.slow();
    const session = await startInputMethod(display, engine, await makeFolder());
    try {
      const app = await launch('input-methods', { env: session.env });
      const { page } = app;
      const takeRuns = () => page.evaluate(() => (globalThis as { ran?: string[] }).ran?.splice(0) ?? []);
      const expectField = (text: string, composing = false) =>
        expect.poll(() => focused(page)).toEqual({ text, composing });
      const untilPending = (pending: string[]) =>
        expect.poll(() => page.evaluate(() => shortcuts.getState().pending)).toEqual(pending);
      const press = async (chords: string) => {
        for (const chord of chords.split(' ')) await pressForInputMethod(page, display.keyboard, chord);
      };
      const compose = async (before = '', after = '') => {
        await press(word.keys);
        await expectField(before + word.text + after, true);
      };
      const startIn = async (selector: string) => {
        await page.focus('#outside');
        await page.fill(selector, '');
        await app.settle();
      };

      await test.step('the engine is ready', async () => {
        await page.focus('#input');
        await expect(async () => {
          await startIn('#input');
          await press(word.keys);
          await expect.poll(() => focused(page), { timeout: 2000 }).toEqual({ text: word.text, composing: true });
        }).toPass({ timeout: 30_000 });
      });

      for (const field of ['#input', '#textarea', '#editable']) {
        await test.step(`a sequence in ${field}`, async () => {
          await startIn(field);
          const markup = () => page.$eval(field, (it) => (it.cloneNode() as Element).outerHTML);
          const before = await markup();
          await compose();
          await press(word.accept);
          await expectField(word.text);
          await press('Home');
          await page.evaluate(() => heard.splice(0));
          expect(await takeRuns(), 'composing runs nothing').toEqual([]);

          await press('Ctrl+KeyK');
          await untilPending(['Ctrl+K']);
          await press('KeyN');
          expect(await takeRuns()).toEqual(['note']);
          expect(await app.ran('Ctrl+KeyS')).toEqual(['save']);
          expect(await page.evaluate(() => heard), 'no input, composition or change of focus').toEqual([]);
          expect(await markup()).toBe(before);

          // A key that does not continue the sequence composes, at the caret.
          await press('Ctrl+KeyK');
          await untilPending(['Ctrl+K']);
          await press('KeyA');
          await expectField(word.a + word.text, true);
          await untilPending([]);
          await press(word.accept);
          await expectField(word.a + word.text);
          await compose(word.a, word.text);
          await press(word.accept);
          await expectField(word.a + word.text + word.text);
          await expect(async () => {
            await app.ran('Ctrl+KeyZ');
            expect((await focused(page)).text, 'undo reaches back beyond the sequences').toBe('');
          }).toPass({ timeout: 10_000, intervals: [0] });
        });
      }

      // IBus pinyin keeps every chord of a composition to itself, so no page hears it.
      if (engine !== 'libpinyin') {
        await test.step('a chord runs in the middle of a composition', async () => {
          await startIn('#input');
          await compose();
          await press('Ctrl+KeyS');
          await expect.poll(takeRuns).toEqual(['save']);
          expect((await focused(page)).text).toBe(word.text);
        });
      }

      await test.step('a recorder in a field', async () => {
        await startIn('#input');
        const recorded = page.evaluate(() => recorder.start());
        await expect.poll(() => page.evaluate(() => recorder.getState().listening)).toBe(true);
        await press('KeyG KeyN Enter');
        expect(await recorded).toBe('g n');
        await expectField('');
        await compose();
      });

      await test.step('a recorder gets a key that comes ahead of the next frame', async () => {
        await startIn('#input');
        const started = page.waitForEvent('console');
        const recorded = page.evaluate(() => {
          const keys = recorder.start();
          console.log('started');
          // A busy page draws no frame, so the input method takes the field for one that can be edited.
          for (const end = performance.now() + 500; performance.now() < end; );
          return keys;
        });
        await started;
        await display.keyboard.press('KeyG');
        await expect.poll(() => page.evaluate(() => recorder.getState().keys)).toBe('g');
        await press('KeyN Enter');
        expect(await recorded).toBe('g n');
        await expectField('');
        await compose();
      });

      await test.step('Enter only commits, and a second Enter runs', async () => {
        await startIn('#textarea');
        await compose();
        await press('Enter');
        await expectField(word.entered);
        await app.settle();
        expect(await takeRuns()).toEqual([]);
        await expectField(word.entered);
        expect(await app.ran('Enter')).toEqual(['edit']);
      });

      await test.step('no other editing key of a composition runs', async () => {
        for (const key of ['Escape', 'Space', 'Tab', 'ArrowLeft', 'ArrowDown']) {
          await startIn('#textarea');
          await compose();
          await press(key);
          await app.settle();
          expect(await takeRuns(), key).toEqual([]);
          await expect(page.locator('#textarea')).toBeFocused();
        }
        await startIn('#textarea');
        expect(await app.ran('Escape')).toEqual(['edit']);
      });

      const searches = {
        palette: page.getByRole('combobox'),
        cheatsheet: page.locator('keywright-cheatsheet input'),
        settings: page.locator('keywright-settings .search-input'),
      };
      for (const [name, search] of Object.entries(searches)) {
        await test.step(`the search field of the ${name}`, async () => {
          await page.focus('#outside');
          if (name === 'settings') await search.focus();
          else await page.$eval(`keywright-${name}`, (it) => (it as HTMLElement & { show(): void }).show());
          await expect(search).toBeFocused();
          await app.settle();
          await compose();
          await press('Enter');
          await expectField(word.entered);
          for (const key of ['Escape', 'Tab']) {
            await compose(word.entered);
            await press(key);
            await app.settle();
            await expect(search, key).toBeFocused();
            await expect(search, key).toHaveValue(new RegExp(`^${word.entered}`));
            // Only a change of focus ends every composition: after Tab, pinyin goes on with one that shows no text.
            await search.blur();
            await search.focus();
            await app.settle();
            await search.fill(word.entered);
          }
          expect(await takeRuns()).toEqual([]);

          if (name === 'palette') expect(await app.ran('Enter')).toEqual(['words']);
          else await press('Escape');
          if (name === 'settings') await expect(search).toHaveValue('');
          else await expect(search).toBeHidden();
        });
      }
    } finally {
      await session.stop();
    }
  });
}
