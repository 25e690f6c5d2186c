import { TOUR_SETTINGS, visitEveryScreen } from './support/every-screen.ts';
import { keyOrders, overflowingText, wordsOnPage } from './support/page-text.ts';
import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

/** The only Latin that is the same in every language, besides single letters as in "K" and "F4". */
const CODE = [
  /\b(mod|ctrl|alt|shift)\+[\w+]*|\bpagedown\b/g, // stored chords
  /[„[](Key[A-Z]|Comma|PageDown)[“\]]/g, // an event's `key` and `code`, in quotes or brackets
  /\b(app|vs)\.[a-z]+/g, // command ids
  /\bctx[A-Z ]\w+|\bis(Mac|Windows|Linux)\b/g, // context names, as written or spelled out
  /keybindings\.json|\bLinux\b|NotFoundError/g, // names of a file, a system and an error
];

const menuText = (app) =>
  app.electron.evaluate(({ Menu }) => Menu.getApplicationMenu().items[0].submenu.items.map(({ label }) => label));

async function englishIn(app) {
  const words = [...(await wordsOnPage(app.page)), ...(await menuText(app))];
  const withoutCode = (text) => CODE.reduce((rest, code) => rest.replace(code, ' '), text);
  return [...new Set(words.filter((text) => /[a-z]{2}/i.test(withoutCode(text))))];
}

async function speak(app, language) {
  await app.electron.evaluate((_, language) => speak(language), language);
  await app.page.evaluate((language) => {
    speak(language);
    return new Promise(requestAnimationFrame);
  }, language);
}

async function start(display, launch, language) {
  test.setTimeout(240_000);
  await display.setLayout('de');
  const app = await launch('languages', { settings: TOUR_SETTINGS, env: { START_IN: language } });
  await untilReady(app);
  await speak(app, language);
  return app;
}

test('no screen has any English in a pseudo-locale', async ({ display, keyboard, launch }) => {
  const app = await start(display, launch, 'pseudo');
  expect((await menuText(app))[0]).toMatch(/\[\p{Script=Cyrillic}+\+K /u);
  await visitEveryScreen(app, keyboard, async (name) => {
    expect.soft(await englishIn(app), name).toEqual([]);
  });
});

test('an open screen changes its language at once, fits 380 px in German, and keeps keys in order in Arabic', async ({
  display,
  keyboard,
  launch,
}) => {
  const app = await start(display, launch, 'en');
  const { page } = app;
  await page.setViewportSize({ width: 380, height: 720 });
  await visitEveryScreen(app, keyboard, async (name, _shown, renew) => {
    const switchTo = (language) => speak(app, language).then(renew);

    expect((await englishIn(app)).length, `${name} is read`).toBeGreaterThan(20);
    await switchTo('pseudo');
    expect.soft(await englishIn(app), name).toEqual([]);

    await switchTo('de');
    // The app's own text, which has no Latin, may end in an ellipsis.
    const cut = (await overflowingText(page)).filter((text) => /[a-z]/i.test(text));
    expect.soft(cut, `${name} in German`).toEqual([]);

    await switchTo('ar');
    await expect(page.locator('keywright-settings [part=page]')).toHaveCSS('direction', 'rtl');
    const orders = await keyOrders(page);
    expect(orders).not.toEqual([]);
    expect
      .soft(
        orders.filter(({ isInOrder }) => !isInOrder),
        `${name} in Arabic`,
      )
      .toEqual([]);
    await switchTo('en');
  });
});
