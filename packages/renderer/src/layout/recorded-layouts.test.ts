import { describe, expect, test } from 'vitest';
import { bindChords, heldFor, keyboardNamed, keyboards } from '../fixtures/recordings.mjs';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const US_SIGNS = new Map([
  ...[...'0123456789'].map((digit) => [`Digit${digit}`, digit]),
  ...Object.entries({ Backquote: '`', Minus: '-', Equal: '=', BracketLeft: '[', BracketRight: ']', Backslash: '\\' }),
  ...Object.entries({ Semicolon: ';', Quote: "'", Comma: ',', Period: '.', Slash: '/' }),
]);
const SIGNS = [...US_SIGNS.values()];
const LETTER_SETS = ['ctrl', 'ctrl+shift', 'alt'];
const CHORDS = [
  ...LETTER_SETS.flatMap((held) => LETTERS.map((letter) => `${held}+${letter}`)),
  ...SIGNS.map((sign) => `ctrl+${sign}`),
];

const keyOf = (letter) => `Key${letter.toUpperCase()}`;
const isLetter = (key) => /^[a-z]$/i.test(key);
const isPunctuation = (key) => /^[!-/:-@[-`{-~]$/.test(key);
const plainOf = (keyboard, code) => keyboard.event('plain', code)?.key;
const typesPlainly = (keyboard, text) => keyboard.holding('plain').some(({ key }) => key === text);

/** The letters that no key types, and whose US key has no other letter: there, the letter must still work. */
const lentLetters = (keyboard) =>
  LETTERS.filter((letter) => {
    const plain = plainOf(keyboard, keyOf(letter));
    return plain !== undefined && !isLetter(plain) && !typesPlainly(keyboard, letter);
  });

/** The events of the keys that hold no letter, whether typed or lent. */
function offLetters(keyboard, held) {
  const lent = lentLetters(keyboard).map(keyOf);
  return keyboard.holding(held).filter(({ code }) => !lent.includes(code) && !isLetter(plainOf(keyboard, code)));
}

const registries = new Map();
function typedOn(keyboard) {
  if (!registries.has(keyboard)) registries.set(keyboard, bindChords(CHORDS, { ...keyboard, matchByTypedKey: true }));
  return registries.get(keyboard);
}

/** Checks each `[event, chord]` that `casesOf` gives, on every layout. A chord of `null` means that nothing runs. */
function expectEverywhere(casesOf, { atLeast, on = typedOn }) {
  const wrong = [];
  let count = 0;
  for (const keyboard of keyboards) {
    const { press } = on(keyboard);
    for (const [event, chord] of casesOf(keyboard)) {
      const ran = press(event).join(' and ') || null;
      if (ran !== chord)
        wrong.push(`${keyboard.id}: ${event.held} ${event.code} (${event.key}) ran ${ran}, not ${chord}`);
      count++;
    }
  }
  expect(wrong).toEqual([]);
  // A rule that picks no presses would pass for nothing.
  expect(count).toBeGreaterThan(atLeast);
}

const letterCases = (keyboard) =>
  keyboard
    .holding(...LETTER_SETS)
    .filter(({ code, key }) => isLetter(key) && key.toLowerCase() === plainOf(keyboard, code))
    .map((event) => [event, `${event.held}+${event.key.toLowerCase()}`]);

describe('on every recorded layout', { timeout: 60_000 }, () => {
  test('a letter runs from the key that types it', () => {
    expectEverywhere(letterCases, { atLeast: 25_000 });
  });

  test('a letter that the layout lacks runs from its US key', () => {
    const casesOf = (keyboard) =>
      lentLetters(keyboard)
        .flatMap((letter) => LETTER_SETS.map((held) => [keyboard.event(held, keyOf(letter)), `${held}+${letter}`]))
        .filter(([event]) => event && !isLetter(event.key));
    expectEverywhere(casesOf, { atLeast: 10_000 });
  });

  test('a digit or symbol runs from the key that types it', () => {
    const casesOf = (keyboard) =>
      offLetters(keyboard, 'ctrl')
        .filter(({ key }) => SIGNS.includes(key))
        .map((event) => [event, `ctrl+${event.key}`]);
    expectEverywhere(casesOf, { atLeast: 7000 });
  });

  test('a digit or symbol that needs Shift runs with Shift', () => {
    const casesOf = (keyboard) =>
      offLetters(keyboard, 'ctrl+shift')
        .filter(({ key }) => SIGNS.includes(key) && !typesPlainly(keyboard, key))
        .map((event) => [event, `ctrl+${event.key}`]);
    expectEverywhere(casesOf, { atLeast: 1000 });
  });

  test('off the digit row, a key that types an unbound symbol runs nothing', () => {
    const casesOf = (keyboard) =>
      offLetters(keyboard, 'ctrl')
        .filter(({ code, key }) => isPunctuation(key) && !SIGNS.includes(key) && !code.startsWith('Digit'))
        .map((event) => [event, null]);
    expectEverywhere(casesOf, { atLeast: 400 });
  });

  test.each([true, false])('text typed with AltGr runs no Ctrl or Alt binding (typed: %s)', (matchByTypedKey) => {
    const on = matchByTypedKey ? typedOn : (keyboard) => bindChords(CHORDS, { ...keyboard, matchByTypedKey });
    expectEverywhere((keyboard) => keyboard.holding('altgr').map((event) => [event, null]), { atLeast: 15_000, on });
  });

  test('by position, a key runs the binding of its US name', () => {
    const casesOf = (keyboard) =>
      [
        ...LETTER_SETS.flatMap((held) => LETTERS.map((it) => [keyboard.event(held, keyOf(it)), `${held}+${it}`])),
        ...[...US_SIGNS].map(([code, sign]) => [keyboard.event('ctrl', code), `ctrl+${sign}`]),
      ].filter(([event]) => event);
    const on = (keyboard) => bindChords(CHORDS, { ...keyboard, matchByTypedKey: false });
    expectEverywhere(casesOf, { atLeast: 50_000, on });
  });

  test('letters follow the typed key even when the layout is unknown', () => {
    const unaware = bindChords(CHORDS, { layout: null, matchByTypedKey: true });
    expectEverywhere(letterCases, { atLeast: 25_000, on: () => unaware });
  });

  test("no press is taken to contradict its own layout's map", () => {
    const doubted = keyboards.filter((keyboard) => {
      const { shortcuts, press } = bindChords([], keyboard);
      return keyboard.events.some((event) => press(event) && shortcuts.getState().layoutSource !== 'app');
    });
    expect(doubted.map(({ id }) => id)).toEqual([]);
  });

  test('over 99.3% of Ctrl bindings have a press, and the label names one', () => {
    const chords = CHORDS.filter((chord) => chord.startsWith('ctrl+'));
    let reached = 0;
    const casesOf = (keyboard) => {
      const { shortcuts, press } = typedOn(keyboard);
      const working = new Set(keyboard.events.flatMap(press));
      reached += chords.filter((chord) => working.has(chord)).length;
      return chords.flatMap((chord) => {
        const [{ status, presses }] = shortcuts.explain(chord);
        if (working.has(chord)) expect(status, `${keyboard.id}: ${chord}`).toBe('ok');
        const event = status === 'ok' && keyboard.event(heldFor(presses[0]), presses[0].code);
        return event ? [[event, chord]] : [];
      });
    };
    expectEverywhere(casesOf, { atLeast: 40_000 });
    expect(reached / (keyboards.length * chords.length)).toBeGreaterThan(0.993);
  });
});

test.each([
  ['us-dvorak', 'ctrl', 'KeyK', 'ctrl+t'],
  ['il', 'ctrl', 'KeyW', 'ctrl+w'],
  ['gr', 'ctrl', 'KeyQ', 'ctrl+q'],
  ['fr', 'ctrl', 'Digit1', 'ctrl+1'],
  ['de', 'ctrl+shift', 'Digit7', 'ctrl+/'],
  ['de', 'ctrl+altgr', 'Digit9', 'ctrl+]'],
  ['de', 'ctrl', 'BracketLeft', 'ctrl+['],
])('on %s, %s with %s runs %s', (id, held, code, chord) => {
  const keyboard = keyboardNamed(id);
  expect(typedOn(keyboard).press(keyboard.event(held, code))).toEqual([chord]);
});

test.each([
  ['lv-fkey', 'ctrl+f', 'ctrl+altgr', 'KeyF'],
  ['lv-apostrophe', "ctrl+'", 'ctrl+altgr', 'Quote'],
  ['fr-dvorak', 'ctrl+8', 'ctrl+shift', 'Digit8'],
])('on %s, the label of %s avoids the latch on its US key', (id, chord, held, code) => {
  const [press] = typedOn(keyboardNamed(id)).shortcuts.explain(chord)[0].presses;
  expect([heldFor(press), press.code]).toEqual([held, code]);
});

test.each([true, false])('Ctrl with Backspace on a Neo layer is never Ctrl+W (typed: %s)', (matchByTypedKey) => {
  const event = { key: 'Backspace', code: 'KeyW', ctrlKey: true };
  for (const layout of [keyboardNamed('de-neo').layout, null]) {
    expect(bindChords(['ctrl+w', 'ctrl+v'], { layout, matchByTypedKey }).press(event)).toEqual([]);
    expect(bindChords(['ctrl+backspace'], { layout, matchByTypedKey }).press(event)).toEqual(['ctrl+backspace']);
  }
});

test('characters of a fifth level, which look like Shift, do not move the labels of letters', () => {
  const keyboard = keyboardNamed('de-T3');
  const { shortcuts, press } = bindChords(['ctrl+y', 'ctrl+z'], { ...keyboard, matchByTypedKey: true });
  for (const code of ['KeyY', 'KeyZ']) press(keyboard.event('ctrl+shift+altgr', code));
  expect(['ctrl+y', 'ctrl+z'].map((id) => shortcuts.explain(id)[0].presses[0].code)).toEqual(['KeyZ', 'KeyY']);
});

test.each([
  ['4', 'KeyJ', 'ctrl+n'],
  ['Backspace', 'KeyW', 'ctrl+v'],
  ['ArrowLeft', 'KeyS', 'ctrl+i'],
])("%s on Neo's fourth layer leaves the map and the label of its key alone", (key, code, chord) => {
  const { shortcuts, press } = bindChords([chord], { ...keyboardNamed('de-neo'), matchByTypedKey: true });
  press({ key, code, ctrlKey: true });
  expect(shortcuts.getState().layoutSource).toBe('app');
  expect(shortcuts.explain(chord)[0]).toMatchObject({ status: 'ok', presses: [{ code }] });
});

test('a switch away from a layout with a fifth level is still noticed', () => {
  const { shortcuts, press } = bindChords([], keyboardNamed('de-neo'));
  press(keyboardNamed('us').event('plain', 'KeyJ'));
  expect(shortcuts.getState().layoutSource).toBe('presses');
});

test.each(['cm-azerty', 'cm-dvorak', 'sy-syc', 'vn'])('on %s, a recorded combining mark runs its binding', (id) => {
  const keyboard = { ...keyboardNamed(id), matchByTypedKey: true };
  const marks = keyboard.holding('ctrl', 'ctrl+shift').filter(({ key }) => /^[\u0300-\u036f]$/.test(key));
  expect(marks.length).toBeGreaterThan(0);
  for (const event of marks) {
    const chord = bindChords([], keyboard).shortcuts.chordFor(event);
    expect(bindChords([chord], keyboard).press(event)).toEqual([chord]);
  }
});
