// @vitest-environment happy-dom
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bareRegistry, handledRegistry } from '../fixtures/registry.mjs';
import { createRecorder } from '../index.ts';

afterEach(() => {
  if (vi.isFakeTimers()) vi.runAllTimers();
  vi.useRealTimers();
  document.body.replaceChildren();
});

function focus(markup) {
  document.body.innerHTML = markup;
  const field = document.body.firstElementChild;
  field.focus();
  return field;
}

let start = 0;

/**
 * Sends events to the focused element, and returns the keydowns that were prevented. `v` is a keydown and `^` a keyup,
 * each with its key, code and time; `*` marks `isComposing`. `(` and `)` start and end a composition, 15 ms on.
 */
function replay(events) {
  start += 10_000;
  const prevented = [];
  let latest = 0;
  for (const text of events.split(/\s+/)) {
    const init = { bubbles: true, cancelable: true, composed: true };
    const [, type, ctrl, key, code, time, composing] = /^([v^])(Ctrl\+)?(\w+)\/(\w+)@(\d+)(\*?)$/.exec(text) ?? [];
    const fields = { key: key === 'Space' ? ' ' : key, code, ctrlKey: Boolean(ctrl), isComposing: Boolean(composing) };
    const event = type
      ? new KeyboardEvent(type === 'v' ? 'keydown' : 'keyup', { ...init, ...fields })
      : new Event({ '(': 'compositionstart', ')': 'compositionend' }[text], init);
    const readings = {
      timeStamp: start + (type ? Number(time) : latest + 15),
      keyCode: key === 'Process' ? 229 : 0,
      getModifierState: () => false,
    };
    for (const [name, value] of Object.entries(readings)) Object.defineProperty(event, name, { value });
    if (type) latest = Number(time);
    if (!document.activeElement.dispatchEvent(event)) prevented.push(key);
  }
  return prevented;
}

// The orders are those of Electron 25 with IBus on X11.
describe('the key that ends a composition', () => {
  const HAN = 'vProcess/KeyG@0 ( ^g/KeyG@0* vProcess/KeyK@12* vProcess/KeyS@49* ^k/KeyK@25* ^s/KeyS@49*';
  const resent = (key, code = key) => `${HAN} vProcess/${code}@100* ) v${key}/${code}@100 ^${key}/${code}@116`;
  const keys = ['enter', 'escape', 'space', 'tab', 'left', 'down', 'g', 'k', 's', 'n', 'i', 'a'];
  const setUp = () => {
    focus('<textarea></textarea>');
    return handledRegistry({ edit: { keys, inFields: true }, save: 'mod+s', reload: 'f5' }, { target: window });
  };

  test.each(['Enter', 'Escape', 'Tab', 'ArrowLeft'])('Hangul sends %s again, which neither runs nor edits', (key) => {
    const { ran } = setUp();
    expect([replay(resent(key)), ran()]).toEqual([[key], []]);
    replay(`${resent(key)} v${key}/${key}@128`);
    expect(ran()).toEqual(['edit']);
  });

  test('a bound Space is still typed, and an unbound key is left to the field', () => {
    const { ran } = setUp();
    expect([replay(resent('Space')), replay(resent('Home')), ran()]).toEqual([[], [], []]);
  });

  test('the copy may come after the release, with its time', () => {
    const { ran } = setUp();
    const late = '^ArrowDown/ArrowDown@113 vArrowDown/ArrowDown@113 ^ArrowDown/ArrowDown@113';
    replay(`${HAN} vProcess/ArrowDown@100* ) ${late}`);
    // Modelled: the same, but ahead of the keyup.
    replay(`${HAN} vProcess/Enter@100* ) vEnter/Enter@113 ^Enter/Enter@113`);
    expect(ran()).toEqual([]);
  });

  test('a chord or a function key commits and runs', () => {
    const { ran } = setUp();
    replay(`${HAN} vCtrl+Process/ControlLeft@100* ) vCtrl+Control/ControlLeft@100 vCtrl+s/KeyS@120`);
    replay(resent('F5'));
    // Modelled: a system on which Ctrl alone does not commit.
    replay(`${HAN} vCtrl+Process/KeyS@100* ) vCtrl+s/KeyS@100`);
    expect(ran()).toEqual(['save', 'reload', 'save']);
  });

  test('a chord that the input method passes on runs in the middle of a composition, and one that it takes does not', () => {
    const { ran } = setUp();
    replay('vProcess/KeyI@0 ( vCtrl+s/KeyS@100* vCtrl+Process/KeyS@200*');
    expect(ran()).toEqual(['save']);
  });

  test.each([
    ['pinyin', 'vProcess/KeyI@0 ( vProcess/Enter@100* )'],
    ['Anthy', '^k/KeyK@0 vProcess/KeyA@28 ( ^a/KeyA@28* vProcess/Enter@100* )'],
  ])('%s sends no copy and no keyup, and a quick second Enter runs', (_, events) => {
    const { ran } = setUp();
    replay(`${events} vEnter/Enter@124`);
    expect(ran()).toEqual(['edit']);
  });

  test('no listener is left once typing is plain again', () => {
    setUp();
    // The global `window` is only a stand-in for the one that events reach.
    let reached;
    window.addEventListener('keyup', ({ currentTarget }) => (reached = currentTarget), { once: true });
    replay('^a/KeyA@0');
    const spies = [vi.spyOn(window, 'addEventListener'), vi.spyOn(reached, 'removeEventListener')];
    replay(resent('Enter'));
    const [added, removed] = spies.map(({ mock }) => [...mock.calls]);
    for (const spy of spies) spy.mockRestore();
    expect(added).toHaveLength(3);
    expect(removed).toEqual(added);
  });
});

describe('while a sequence waits in a field', () => {
  const FIRST = 'vCtrl+k/KeyK@0 ^Ctrl+k/KeyK@10';
  const setUp = (markup = '<input>') => {
    vi.useFakeTimers();
    const field = focus(markup);
    const registry = handledRegistry({ note: 'mod+k n', deep: 'mod+k a b' }, { target: window });
    return { ...registry, field, before: field.outerHTML };
  };
  const isLocked = (field) => field.hasAttribute('readonly');

  test('it takes text', () => {
    const { field, before } = setUp();
    replay(FIRST);
    expect(field.outerHTML).toBe(before);
  });

  test('a key that an input method takes composes as usual, unless it is the next step', () => {
    const { field, ran, shortcuts } = setUp();
    expect([replay(`${FIRST} vProcess/KeyX@20`), isLocked(field), shortcuts.getState().pending]).toEqual([
      ['k'],
      false,
      [],
    ]);
    expect([replay(`${FIRST} vProcess/KeyN@20`), isLocked(field), ran()]).toEqual([['k', 'Process'], true, ['note']]);
  });

  test.each([
    ['the next key', () => replay('vx/KeyX@0')],
    ['a moment has passed', () => vi.advanceTimersByTime(100)],
    ['a click', ({ field }) => field.dispatchEvent(new Event('pointerdown'))],
    ['a move of focus', ({ field }) => field.blur()],
  ])('after such a step it is read-only until %s', (_, end) => {
    const page = setUp();
    replay(`${FIRST} vProcess/KeyN@20`);
    expect(isLocked(page.field)).toBe(true);
    end(page);
    expect(page.field.outerHTML).toBe(page.before);
  });

  test('it is so after each such step, and not for the handler', () => {
    const { shortcuts, field } = setUp('<textarea></textarea>');
    const seen = [];
    shortcuts.on('deep', () => void seen.push(isLocked(field)));
    replay(`${FIRST} vShift/ShiftLeft@15 vProcess/KeyA@20`);
    seen.push(isLocked(field));
    replay('vProcess/KeyB@0');
    expect(seen).toEqual([true, false]);
  });

  test("the app's own read-only state is kept, even if it comes meanwhile", () => {
    const { field } = setUp();
    replay(`${FIRST} vProcess/KeyN@20`);
    field.readOnly = true;
    replay(`${FIRST} vProcess/KeyN@20 vx/KeyX@40`);
    expect(isLocked(field)).toBe(true);
  });

  test('a step that is left to the page can be typed', () => {
    const field = focus('<input>');
    const { shortcuts, log } = bareRegistry({ leave: { keys: 'j k', inFields: true } }, { target: window });
    shortcuts.on('leave', log('leave'), { preventDefault: false });
    replay('vj/KeyJ@0');
    expect([shortcuts.getState().pending, isLocked(field)]).toEqual([['J'], false]);
  });
});

test('a recorder keeps the input method from whichever field has focus', () => {
  const first = focus('<input><input>');
  const second = first.nextElementSibling;
  const recorder = createRecorder(handledRegistry({}, { target: window }).shortcuts);
  const locked = () => [first, second].map((field) => field.hasAttribute('readonly'));
  void recorder.start();
  expect(locked()).toEqual([true, false]);
  second.focus();
  expect(locked()).toEqual([false, true]);
  recorder.cancel();
  expect(locked()).toEqual([false, false]);
});

test('a recorder gets the keys that an input method took before it knew the field to be read-only', async () => {
  focus('<input>');
  const recorded = createRecorder(handledRegistry({}, { target: window }).shortcuts).start();
  // Hangul has no use for the digit, and sends it again.
  replay(`vProcess/KeyG@0 vProcess/Digit1@100 v1/Digit1@100 ^1/Digit1@112 vn/KeyN@200 vEnter/Enter@300`);
  expect(await recorded).toBe('g 1 n');
});
