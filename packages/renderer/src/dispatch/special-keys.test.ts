// The Linux events are as Electron reports them under X11. Those of Windows follow Chromium's source.
import { describe, expect, onTestFinished, test } from 'vitest';
import { NAMED_KEYS } from '../../../core/src/internal.ts';
import { getLayout, keyEvent, press } from '../../../testing/src/index.ts';
import { createRecorder, createShortcuts, watchHeldKeys } from '../index.ts';

const field = { localName: 'input', type: 'text' };
const down = (key, code = key, more = {}) => ({ type: 'keydown', key, code, ...more });
const up = (key, code = key, more = {}) => ({ type: 'keyup', key, code, ...more });
const ctrl = { ctrlKey: true };
const shift = { shiftKey: true };
const locked = { getModifierState: (name) => name === 'CapsLock' };
const [g, d] = [down('g', 'KeyG'), down('d', 'KeyD')];

/** A registry in which each command is named by its keys. `send` returns the commands that the events ran. */
function setUp(bindings, options = {}, handlerOptions = {}) {
  const view = new EventTarget();
  const commands = Object.fromEntries(bindings.map((keys) => [keys, { title: keys, keys }]));
  const shortcuts = createShortcuts({ commands, platform: 'linux', target: view, storage: null, ...options });
  onTestFinished(shortcuts.dispose);
  const ran = [];
  for (const id of bindings) shortcuts.on(id, () => void ran.push(id), handlerOptions);
  const send = (...events) => {
    for (const { type, target, ...fields } of events) {
      if (target) shortcuts.handle({ type, target, ...fields });
      else view.dispatchEvent(Object.assign(new Event(type, { cancelable: true }), fields));
    }
    return ran.splice(0);
  };
  const record = (...events) => {
    const recorder = createRecorder(shortcuts);
    void recorder.start();
    send(...events);
    const { keys } = recorder.getState();
    recorder.cancel();
    return keys;
  };
  return { shortcuts, view, send, record };
}

describe('a tap', () => {
  const [press, release] = [down('Shift', 'ShiftLeft', shift), up('Shift', 'ShiftLeft')];

  test.each(['pointerdown', 'pointerup', 'pointermove', 'wheel', 'drag'])('does not run after a %s', (type) => {
    const { send } = setUp(['shift'], {}, { keyup: true });
    expect(send(press, { type, buttons: 1 }, { ...press, repeat: true }, release)).toEqual([]);
    expect(send(press, release)).toEqual(['shift']);
  });

  test('survives a pointer that only moves, and its own repeats', () => {
    const { send } = setUp(['shift'], {}, { keyup: true });
    expect(send(press, { type: 'pointermove', buttons: 0 }, { ...press, repeat: true }, release)).toEqual(['shift']);
  });

  test('listens only while it is under way', () => {
    const { view, send, shortcuts } = setUp(['shift'], {}, { keyup: true });
    const signals = [];
    view.addEventListener = (_type, _listener, { signal }) => signals.push(signal);
    send(g, down('Control', 'ControlLeft', ctrl));
    expect(signals).toEqual([]);
    for (const end of [() => send(release), () => send(d), () => send({ type: 'blur' }), shortcuts.dispose]) {
      send(press);
      expect(signals.at(-1).aborted).toBe(false);
      end();
      expect(signals.every(({ aborted }) => aborted)).toBe(true);
    }
  });

  test('a hold on a modifier goes on through a click', () => {
    const { send, shortcuts } = setUp(['shift'], {}, { keyup: true });
    shortcuts.on('shift', () => {});
    expect(send(press, { type: 'pointerdown' })).toEqual([]);
    expect(send(release)).toEqual(['shift']);
  });
});

describe('Caps Lock', () => {
  const withCaps = (key) => [
    down('CapsLock'),
    down(key, `Key${key.toUpperCase()}`, ctrl),
    up('CapsLock', 'CapsLock', ctrl),
  ];
  const realTap = [down('CapsLock'), up('CapsLock', 'CapsLock', locked)];

  test('as Ctrl, it runs and records a sequence from its first press', () => {
    const events = [...withCaps('k'), ...withCaps('s')];
    expect(setUp(['mod+k mod+s']).send(...events)).toEqual(['mod+k mod+s']);
    expect(setUp(['mod+k mod+s']).send(down('k', 'KeyK', ctrl), ...withCaps('s'))).toEqual(['mod+k mod+s']);
    expect(setUp([]).record(...events)).toBe('mod+k mod+s');
    expect(setUp([]).record(down('CapsLock'), up('CapsLock', 'CapsLock', ctrl))).toBe('');
  });

  test('each release shows what it is', () => {
    const { send } = setUp(['ctrl', 'capslock']);
    send(...withCaps('k'));
    expect(send(...withCaps('k'))).toEqual(['ctrl']);
    send(...realTap);
    expect(send(...realTap)).toEqual(['capslock']);
    send(down('CapsLock', 'CapsLock', ctrl), up('CapsLock', 'CapsLock', { ...ctrl, ...locked }));
    expect(send(...realTap)).toEqual(['capslock']);
  });

  test("the layout's options say so before any press", () => {
    const layout = getLayout({
      ...getLayout('us').dump,
      info: { layout: 'us', options: 'compose:ralt,caps:ctrl_modifier' },
    });
    expect(setUp(['ctrl', 'capslock'], { layout }).send(down('CapsLock'))).toEqual(['ctrl']);
  });

  test('a real one records, and is a step', () => {
    expect(setUp([]).record(...realTap, g)).toBe('capslock g');
    expect(setUp([]).record(down('CapsLock'), g)).toBe('capslock g');
    expect(setUp(['g capslock']).send(g, ...realTap)).toEqual(['g capslock']);
  });
});

test.each([
  ['WakeUp', 'WakeUp'],
  ['Fn', ''],
  ['FnLock', ''],
  ['ModeChange', 'AltRight'],
  ['GroupNext', 'ShiftLeft'],
  ['\0', 'AltRight'],
])('%j on %j between two steps is passed over, also by the recorder', (key, code) => {
  const { send, record } = setUp(['g', 'g d']);
  const events = [g, down(key, code), down(key, code, { repeat: true }), up(key, code), d];
  expect(send(...events)).toEqual(['g d']);
  expect(record(...events)).toBe('g d');
});

describe('named keys', () => {
  test.each(['linux', 'mac', 'windows'])('on %s each one binds, has a label that runs it, and records', (platform) => {
    const names = [...NAMED_KEYS.keys()];
    const { shortcuts, send } = setUp(names, { platform, layout: getLayout('us') });
    for (const name of names) {
      const [{ status, label, presses }] = shortcuts.explain(name);
      expect([status, label.replaceAll(' ', '').length > 0], name).toEqual(['ok', true]);
      press(shortcuts, presses);
      expect(send(), name).toEqual([name]);
      const isLeadIn = /^(wakeup|modechange|group)/.test(name);
      expect(shortcuts.chordFor(keyEvent(name, { platform, layout: getLayout('us') }))).toBe(isLeadIn ? null : name);
    }
  });

  test.each([
    ['f19', 'F19', down('\0', 'F19')],
    ['alt+printscreen', 'Alt+Print Screen', down('\0', 'PrintScreen', { altKey: true })],
    ['browserrefresh', 'Browser Refresh', down('BrowserRefresh')],
    ['clear', 'Clear', down('Clear', 'Numpad5')],
    ['redo', 'Redo', down('Redo', 'Again')],
    ['save', 'Save', down('Save', '')],
    ['numpadcomma', 'Numpad Comma', down('.', 'NumpadComma')],
    ['tvinputhdmi1', 'TV Input HDMI1', down('TVInputHDMI1', '')],
  ])('%s is labelled %s, runs and records', (keys, label, event) => {
    const { shortcuts, send, record } = setUp([keys]);
    expect([shortcuts.label(keys), send(event), record(event)]).toEqual([label, [keys], keys]);
  });

  test('a key with another name still runs the binding of its place', () => {
    const { send, record } = setUp(['numpad5', 'f20', 'ctrl+`', 'b']);
    const japanese = down('ZenkakuHankaku', 'Backquote', ctrl);
    const events = [down('Clear', 'Numpad5'), down('MicrophoneVolumeMute', 'F20'), japanese, down('Undo', 'KeyB')];
    expect(send(...events)).toEqual(['numpad5', 'f20', 'ctrl+`']);
    expect(record(japanese, down('\0', 'NumpadMemoryAdd'))).toBe('mod+`');
  });

  test('a text field keeps those that edit', () => {
    const names = ['undo', 'paste', 'clear', 'convert', 'help', 'f19', 'browserrefresh', 'launchmail'];
    const events = names.map((name) => keyEvent(name, { target: field }));
    expect(setUp(names).send(...events)).toEqual(names.slice(4));
  });
});

describe('held keys', () => {
  const shiftDown = down('Shift', 'ShiftLeft', shift);

  test.each([
    ['shift alt', [shiftDown, down('Meta', 'AltLeft', { ...shift, altKey: true, keyCode: 18 })]],
    ['shift alt', [shiftDown, down('Meta', 'MetaLeft', { ...shift, altKey: true, keyCode: 18 })]],
    ['shift meta', [shiftDown, down('Meta', 'AltLeft', { ...shift, keyCode: 91 })]],
    ['ctrl k', [down('CapsLock'), down('k', 'KeyK', ctrl)]],
    ['meta k', [down('Hyper', 'CapsLock'), down('k', 'KeyK', { metaKey: true })]],
    ['capslock ctrl', [down('CapsLock'), down('Control', 'ControlLeft', ctrl)]],
  ])('are %s under XKB (%#)', (names, events) => {
    const { shortcuts, send } = setUp([]);
    const held = watchHeldKeys(shortcuts);
    send(...events);
    expect(held.getState().join(' ')).toBe(names);
  });

  test('the recorder shows Super, whose flag lags', () => {
    const { shortcuts, send } = setUp([]);
    const recorder = createRecorder(shortcuts);
    void recorder.start();
    send(down('Meta', 'MetaLeft'));
    expect(recorder.getState().held).toEqual(['Super']);
    send(up('Meta', 'MetaLeft', { metaKey: true }));
    expect(recorder.getState().held).toEqual([]);
  });
});

describe('Windows', () => {
  const alt = { altKey: true, target: field };

  test('a text field keeps Alt with a digit of the number pad', () => {
    const bindings = ['alt+1', 'alt+left'];
    const pad = [down('1', 'Numpad1', alt), down('ArrowLeft', 'Numpad4', alt)];
    const { send } = setUp(bindings, { platform: 'windows' });
    expect(send(...pad)).toEqual([]);
    expect(send(down('1', 'Digit1', alt), down('ArrowLeft', 'ArrowLeft', alt))).toEqual(bindings);
    expect(send(down('1', 'Numpad1', { altKey: true }))).toEqual(['alt+1']);
    expect(setUp(bindings).send(...pad)).toEqual(bindings);
  });

  test.each([
    ['ctrl+pause', 'Pause'],
    ['ctrl+pause', 'Abort'],
    ['ctrl+scrolllock', 'ScrollLock'],
  ])('%s arrives as Cancel on %s', (keys, code) => {
    const { send, record } = setUp(['ctrl+pause', 'ctrl+scrolllock'], { platform: 'windows' });
    expect(keyEvent(keys, { platform: 'windows', layout: getLayout('us') }).key).toBe('Cancel');
    expect(send(down('Cancel', code, ctrl))).toEqual([keys]);
    expect(record(down('Cancel', code, ctrl))).toBe(keys.replace('ctrl', 'mod'));
  });
});

describe('Print Screen, of which Windows sends only the keyup', () => {
  const released = up('PrintScreen');

  test('runs once there, and not where a keyup alone means that the desktop took the key', () => {
    const { send } = setUp(['printscreen', 'ctrl+printscreen'], { platform: 'windows' });
    expect(send(released, released, { ...released, ...ctrl })).toEqual([
      'printscreen',
      'printscreen',
      'ctrl+printscreen',
    ]);
    expect(send(down('PrintScreen'), released)).toEqual(['printscreen']);
    expect(setUp(['printscreen']).send(released)).toEqual([]);
  });

  test('does not run a global key a second time', () => {
    const commands = { printscreen: { title: 'Capture', keys: 'printscreen', global: true } };
    const { send } = setUp(['printscreen'], { platform: 'windows', commands });
    expect(send(down('PrintScreen'), released, released)).toEqual(['printscreen']);
  });

  test('is recorded, and runs nothing meanwhile', async () => {
    const { shortcuts, send } = setUp(['printscreen'], { platform: 'windows' });
    const recorded = createRecorder(shortcuts).start({ maxSteps: 1 });
    expect([send(released), await recorded]).toEqual([[], 'printscreen']);
  });
});
