// @vitest-environment happy-dom

import { act, Fragment, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createShortcuts } from '../../renderer/src/index.ts';
import { declarationsOf, handlingOf } from '../../renderer/src/internal.ts';
import { press } from '../../testing/src/index.ts';
import * as kw from './index.ts';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const commands = {
  save: { title: 'Save', keys: 'mod+s' },
  open: { title: 'Open', keys: 'mod+o' },
  top: { title: 'Top', keys: 'g t' },
};
let shortcuts, host, root, log, complaints;

beforeEach(async () => {
  shortcuts = createShortcuts({ commands, platform: 'linux', storage: null, onClash: 'throw' });
  await shortcuts.ready;
  host = document.body.appendChild(document.createElement('div'));
  root = createRoot(host);
  log = [];
  complaints = vi.spyOn(console, 'error');
});
afterEach(() => {
  act(() => root.unmount());
  shortcuts.dispose();
  host.remove();
  const { calls } = complaints.mock;
  vi.restoreAllMocks();
  expect(calls).toEqual([]);
});

/** Calls hooks, and shows what they return. */
const Use = ({ hooks, children }) => (
  <>
    {hooks()}
    {children}
  </>
);
const Handle = ({ name, id = 'save', children, ...options }) => {
  kw.useHandler(id, () => !log.push(name), options);
  return children;
};
const Button = () => (
  <button type="button" ref={kw.useCommandRef('late')} onClick={() => log.push('click')}>
    {kw.useLabel('late')}
  </button>
);
const Record = () => {
  const { start, listening, keys } = kw.useRecorder();
  const [result, setResult] = useState('');
  return (
    <button type="button" onClick={() => start().then(setResult)}>
      {listening ? `${keys}…` : result}
    </button>
  );
};
const ran = (keys) => {
  act(() => void press(shortcuts, keys));
  return log.splice(0);
};

describe.each([
  ['plain', Fragment, 1],
  ['in StrictMode', StrictMode, 2],
])('%s', (_, Mode, passes) => {
  const show = (children) =>
    act(() =>
      root.render(
        <Mode>
          <kw.ShortcutsProvider shortcuts={shortcuts}>{children}</kw.ShortcutsProvider>
        </Mode>,
      ),
    );

  test('inline values and a toggled enabled register nothing again, and the latest callback runs', () => {
    const { handlersOf } = handlingOf(shortcuts);
    const { keymap } = declarationsOf(shortcuts);
    const spies = [vi.spyOn(handlingOf(shortcuts), 'addHandler'), vi.spyOn(declarationsOf(shortcuts), 'addCommands')];
    const counts = () => spies.map((spy) => spy.mock.calls.length);
    const hooks = (round, enabled) => () => {
      kw.useRegisterCommands({ lint: { title: 'Lint', keys: ['mod+l'] } });
      kw.useHandler('lint', () => log.push(`lint ${round}`), { enabled, repeat: true });
      kw.useKeys(['x'], () => log.push(`x ${round}`), { enabled: () => enabled });
      kw.useHandler('open', () => {}, { within: { current: host } });
    };
    show(<Use hooks={hooks(1, true)} />);
    expect(counts()).toEqual([3 * passes, 2 * passes]);
    show(<Use hooks={hooks(2, false)} />);
    expect([...ran('mod+l'), ...ran('x')]).toEqual([]);
    show(<Use hooks={hooks(3, true)} />);
    expect([...ran('mod+l'), ...ran('x')]).toEqual(['lint 3', 'x 3']);
    expect(counts()).toEqual([3 * passes, 2 * passes]);
    show(null);
    expect([handlersOf('lint'), handlersOf('open'), keymap().command('lint'), ran('x')]).toEqual([
      [],
      [],
      undefined,
      [],
    ]);
  });

  test('a child goes before its parent, a change of options keeps the order, and priority overrides it', () => {
    const tree = (options) => (
      <Handle name="page" {...options}>
        <Handle name="a" />
        <Handle name="b" />
      </Handle>
    );
    show(tree());
    expect(ran('mod+s')).toEqual(['b', 'a', 'page']);
    show(tree({ repeat: true }));
    expect(ran('mod+s')).toEqual(['b', 'a', 'page']);
    show(tree({ priority: 1 }));
    expect(ran('mod+s')).toEqual(['page', 'b', 'a']);
  });

  test("a change of a parent's keys or options leaves a child's sequence, debounce and hold under way", () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const child = () => {
      kw.useKeys('a b', () => log.push('sequence'));
      kw.useKeys('f2', () => log.push('keys'), { debounce: 100 });
      kw.useHandler('save', () => log.push('handler'), { debounce: 100 });
      kw.useHandler('open', () => log.push('start'));
      kw.useHandler('open', () => log.push('end'), { keyup: true });
    };
    const tree = (keys, repeat) => {
      const parent = () => {
        kw.useKeys(keys, () => log.push('parent'));
        kw.useHandler('save', () => log.push('parent'), { repeat });
        kw.useHandler('open', () => log.push('parent'), { repeat });
      };
      return (
        <Use hooks={parent}>
          <Use hooks={child} />
        </Use>
      );
    };
    show(tree('x', false));
    shortcuts.handle({ key: 'o', code: 'KeyO', ctrlKey: true });
    expect(ran('f2 mod+s a')).toEqual(['start']);
    show(tree('y', true));
    expect(ran('b')).toEqual(['sequence']);
    vi.advanceTimersByTime(100);
    shortcuts.handle({ type: 'keyup', key: 'o', code: 'KeyO' });
    expect(log).toEqual(['keys', 'handler', 'end']);
  });

  test("a child's keys and layer stand above its parent's, and a layer that opens goes on top", () => {
    const hooks = (name, enabled) => () => {
      kw.useLayer(name, { modal: true, enabled });
      kw.useKeys('escape', () => log.push(name), { layer: name });
    };
    const tree = (open) => (
      <Use hooks={hooks('outer', open)}>
        <Use hooks={hooks('inner')} />
      </Use>
    );
    show(tree(true));
    expect(ran('escape')).toEqual(['inner']);
    show(tree(false));
    show(tree(true));
    expect(ran('escape')).toEqual(['outer']);
    const keys = (name) => () => kw.useKeys('x', () => log.push(name));
    show(
      <Use key="other" hooks={keys('outer')}>
        <Use hooks={keys('inner')} />
      </Use>,
    );
    expect([shortcuts.getState().layers, ran('x')]).toEqual([[], ['inner']]);
  });

  test('within takes a form that has a field named "current"', () => {
    const form = document.createElement('form');
    form.innerHTML = '<input name="current"><input>';
    show(<Handle name="form" within={form} />);
    const event = { key: 's', code: 'KeyS', ctrlKey: true };
    for (const target of [host, form.lastChild]) shortcuts.handle({ ...event, target });
    expect(log).toEqual(['form']);
  });

  test('a debounced handler outlives renders, and not its component', () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    for (const [next, expected] of [
      [<Handle key="a" name="new" debounce={50} />, ['new']],
      [null, []],
    ]) {
      show(<Handle key="a" name="old" debounce={50} />);
      ran('mod+s');
      show(next);
      vi.advanceTimersByTime(50);
      expect(log.splice(0)).toEqual(expected);
    }
  });

  test('hooks wait for a command from a parent or a later plug-in', () => {
    show(
      <Use hooks={() => kw.useRegisterCommands({ own: { title: 'Own', keys: 'f6' } })}>
        <Handle id="own" name="own" />
        <Button />
      </Use>,
    );
    expect([ran('f6'), ran('f7'), host.textContent]).toEqual([['own'], [], '']);
    for (const keys of ['F7', 'F8']) {
      let remove;
      act(() => {
        remove = shortcuts.register({ late: { title: 'Late', keys } });
      });
      expect([ran(keys), host.textContent, host.firstChild.getAttribute('aria-keyshortcuts')]).toEqual([
        ['click'],
        keys,
        keys,
      ]);
      act(remove);
      expect(host.innerHTML).toBe('<button type="button"></button>');
    }
  });

  test('a rebind renders only the components whose value changed', async () => {
    const reads = {
      save: () => kw.useLabel('save'),
      open: () => kw.useLabel('open'),
      saveAria: () => kw.useKeyDescription('save').aria,
      openAria: () => kw.useKeyDescription('open').aria,
      rest: () => void [kw.useHandler('save', () => {}), kw.useSequence(), kw.useHeldKeys(), kw.useRecorder()],
    };
    show(Object.entries(reads).map(([name, read]) => <Use key={name} hooks={() => log.push(name) && read()} />));
    log.length = 0;
    await act(() => shortcuts.rebind('save', 'mod+d'));
    expect(log).toEqual(['save', 'saveAria'].flatMap((name) => Array(passes).fill(name)));
    expect(host.textContent).toBe('Ctrl+DCtrl+OControl+DControl+O');
  });

  test('a change of locale renders the hooks that have words', async () => {
    const reads = {
      label: () => kw.useLabel('save'),
      aria: () => kw.useKeyDescription('save').aria,
      list: () => kw.useCommands().find(({ id }) => id === 'open').bindings[0].label,
      palette: () => kw.usePalette().keysFor?.('deleteWord').label,
    };
    show(Object.entries(reads).map(([name, read]) => <Use key={name} hooks={read} />));
    await act(async () => shortcuts.setLocale({ tag: 'de', keyCaps: { ctrl: 'Strg' } }));
    expect(host.textContent).toBe('Strg+SControl+SStrg+OStrg+W');
  });

  test('components that set one context name do not undo each other', () => {
    shortcuts.setContext('mode', 'outside');
    shortcuts.subscribe(({ context }) => log.at(-1) !== context.get('mode') && log.push(context.get('mode')));
    const modeWith = (values) => {
      log.length = 0;
      show(
        Object.entries(values).map(([key, value]) => (
          <Use key={key} hooks={() => kw.useShortcutContext('mode', value)} />
        )),
      );
      return shortcuts.getState().context.get('mode');
    };
    expect(modeWith({ a: 'a', b: 'b' })).toBe('b');
    expect(modeWith({ a: 'changed', b: 'b' })).toBe('b');
    expect(modeWith({ a: 'a', b: 'next' })).toBe('next');
    expect(log).toEqual(['next']);
    expect(modeWith({ a: 'a' })).toBe('a');
    expect(modeWith({ a: true, b: false })).toBe(true);
    expect(modeWith({ a: true, b: true })).toBe(true);
    expect(modeWith({ b: true })).toBe(true);
    expect(modeWith({ b: false })).toBe(false);
    expect(modeWith({})).toBe('outside');
  });

  test('the command list and availability follow enabled', () => {
    const read = () =>
      `${kw.useIsAvailable('save')} ${kw.useCommands().flatMap((info) => (info.available ? info.id : []))}`;
    for (const [enabled, text] of [
      [true, 'true save'],
      [false, 'false '],
      [() => true, 'true save'],
    ]) {
      show(
        <Use hooks={read}>
          <Handle enabled={enabled} />
        </Use>,
      );
      expect(host.textContent).toBe(text);
    }
  });

  test('the pending sequence shows its endings', () => {
    const read = () => {
      const { steps, endings } = kw.useSequence();
      return [...steps, ...endings.map(({ label, title }) => `${label} ${title}`)].join();
    };
    show(
      <Use hooks={read}>
        <Handle id="top" name="top" />
      </Use>,
    );
    expect([ran('g'), host.textContent]).toEqual([[], 'G,T Top']);
    expect([ran('t'), host.textContent]).toEqual([['top'], '']);
  });

  test('useIsHeld renders for its own key only', () => {
    show(
      <Use hooks={() => `${kw.useHeldKeys()} `}>
        <Use hooks={() => [String(kw.useIsHeld('shift')), log.push(0)][0]} />
      </Use>,
    );
    const down = (key, code) => act(() => void shortcuts.handle({ type: 'keydown', key, code, shiftKey: true }));
    down('Shift', 'ShiftLeft');
    log.length = 0;
    down('A', 'KeyA');
    expect([host.textContent, log]).toEqual(['shift,a true', []]);
    act(() => void window.dispatchEvent(new Event('blur')));
    expect(host.textContent).toBe(' false');
  });

  test('the recorder records a sequence, and unmounting gives the keyboard back', async () => {
    show(
      <Handle name="save">
        <Record />
      </Handle>,
    );
    act(() => host.firstChild.click());
    expect([ran('mod+s x'), host.textContent]).toEqual([[], 'mod+s x…']);
    await act(async () => press(shortcuts, 'enter'));
    expect(host.textContent).toBe('mod+s x');
    act(() => host.firstChild.click());
    show(<Handle name="save" />);
    expect(ran('mod+s')).toEqual(['save']);
  });
});
