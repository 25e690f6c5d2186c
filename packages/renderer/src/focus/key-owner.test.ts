// @vitest-environment happy-dom

import { describe, expect, test, vi } from 'vitest';
import { shownKeys } from '../../../electron/src/main/menu/menu-keys.ts';
import { getLayout, keyEvent } from '../../../testing/src/index.ts';
import { createSettingsModel } from '../../../ui/src/settings/page/model.ts';
import { bareRegistry, handledRegistry } from '../fixtures/registry.mjs';
import { traceKey } from '../index.ts';
import { backendOf, keymapOf } from '../registry/parts.ts';

function element(html) {
  document.body.innerHTML = html;
  return document.querySelector('#it') ?? document.body.firstElementChild;
}

describe('a focused control', () => {
  const KEYS = ['space', 'shift+space', 'enter', 'right', 'home', 'escape', 'j', 'ctrl+enter'];
  const keptBy = (html) => {
    const { ran } = handledRegistry(Object.fromEntries(KEYS.map((keys) => [keys, keys])));
    const target = element(html);
    return KEYS.filter((keys) => !ran(keys, { target }).length).join(' ');
  };

  test.each([
    ['<button></button>', 'space shift+space enter'],
    ['<input type="submit">', 'space shift+space enter'],
    ['<details><summary id="it"></summary></details>', 'space shift+space enter'],
    ['<div role="button switch"></div>', 'space shift+space enter'],
    ['<a href="#a"></a>', 'enter'],
    ['<input type="checkbox">', 'space shift+space'],
    ['<form><input id="it" type="checkbox"></form>', 'space shift+space enter'],
    ['<input type="radio">', 'space shift+space right'],
    ['<input type="range">', 'right home'],
    ['<div role="spinbutton"></div>', 'right home'],
    ['<div role="combobox"></div>', 'space shift+space enter right home'],
    ['<div role="combobox" aria-expanded="true"></div>', 'space shift+space enter right home escape'],
    ['<input role="combobox" aria-expanded="false">', 'space shift+space enter right home j'],
    ['<input role="combobox" aria-expanded="true">', 'space shift+space enter right home escape j'],
    ['<div role="combobox" aria-expanded="true"><input id="it"></div>', 'space shift+space enter right home escape j'],
    ['<div role="menu"><button id="it" role="menuitem"></button></div>', 'space shift+space enter right home escape'],
    ['<div role="grid"><a id="it" href="#a"></a></div>', 'space shift+space enter right home'],
    ['<div role="searchbox"></div>', 'space shift+space enter right home j'],
    ['<a></a>', ''],
    ['<div role="toolbar" tabindex="0"></div>', ''],
  ])('%s keeps "%s"', (html, kept) => expect(keptBy(html)).toBe(kept));

  test('gives its keys to `inFields: true`, and to a `within` that names it or its widget', () => {
    const target = element('<main><ul role="listbox"><li id="it" role="option"></li></ul></main>');
    const { shortcuts, log, ran } = bareRegistry({ a: { keys: 'up', inFields: true }, b: 'down', c: 'home', d: 'end' });
    shortcuts.on('a', log('a'));
    shortcuts.on('b', log('b'), { within: target });
    shortcuts.on('c', log('c'), { within: { current: target.parentNode } });
    shortcuts.on('d', log('d'), { within: document.querySelector('main') });
    expect(ran('up down home end', { target })).toEqual(['a', 'b', 'c']);
    expect(traceKey(shortcuts, keyEvent('end', { platform: 'linux', target })).summary).toContain('focused control');
  });

  test("an open combo box that is a field gives Escape to `inFields` and `within`, and Shift+Escape to the palette's toggle", () => {
    const target = element('<input id="it" role="combobox" aria-expanded="true">');
    for (const options of [{ inFields: true }, { inFields: 'it' }, { within: target }]) {
      const { shortcuts, log, ran } = bareRegistry({ go: ['escape', 'down'] });
      shortcuts.on('go', log('go'), options);
      expect(ran('escape down', { target })).toEqual(options.within ? ['go'] : ['go', 'go']);
    }
    expect(handledRegistry({ toggle: 'shift+escape' }).ran('shift+escape', { target })).toEqual(['toggle']);
  });

  test('keeps the first step of a sequence, and no later one', () => {
    const { ran } = handledRegistry({ leader: 'space f', go: 'g space' });
    expect(ran('space f g space', { target: element('<button></button>') })).toEqual(['go']);
  });
});

describe("a text field's own chords", () => {
  const start = (id, commands, platform = 'linux') => {
    const layout = getLayout(id, platform);
    const registry = handledRegistry(commands, { layout, platform });
    const held = platform === 'mac' ? { meta: true } : { ctrl: true };
    const on = (html, code, more) => registry.ran({ code, ...held, ...more }, { target: element(html) });
    return {
      ...registry,
      layout,
      inField: (code, more) => on('<input>', code, more),
      outside: (code) => on('<p>', code),
    };
  };

  test.each([
    ['us(dvorak)', 'mod+i', 'KeyI'],
    ['us(dvorak)', 'mod+b', 'KeyB'],
    ['us(dvorak)', 'mod+.', 'Period'],
    ['us(dvorak)', 'mod+/', 'Slash'],
    ['us(dvorak)', 'mod+[KeyI]', 'KeyI'],
    ['us(dvorak)', { keys: 'mod+i', inFields: true }, 'KeyI'],
    ['fr', 'mod+w', 'KeyW'],
    ['fr', 'mod+q', 'KeyQ'],
  ])('on %s, %j runs only outside a field', (id, it, code) => {
    for (const platform of ['linux', 'mac', 'windows']) {
      const { inField, outside } = start(id, { it }, platform);
      expect([inField(code), outside(code)]).toEqual([[], ['it']]);
    }
  });

  test('redo is Ctrl+Y only off macOS, and Shift with undo everywhere', () => {
    expect(start('us(dvorak)', { it: 'mod+t' }).inField('KeyT')).toEqual([]);
    expect(start('us(dvorak)', { it: 'mod+t' }, 'mac').inField('KeyT')).toEqual(['it']);
    expect(start('fr', { it: 'mod+shift+w' }, 'mac').inField('KeyW', { shift: true })).toEqual([]);
  });

  test("they go to such a chord, to the user's choice, and past the first step", async () => {
    expect(start('de', { redo: 'mod+y' }).inField('KeyY')).toEqual(['redo']);
    expect(start('ru', { copy: 'mod+c' }).inField('KeyC')).toEqual(['copy']);
    const { shortcuts, inField } = start('us(dvorak)', { mine: 'f2', later: 'mod+k mod+b' });
    await shortcuts.rebind('mine', 'mod+i');
    expect([inField('KeyI'), inField('KeyK'), inField('KeyB')]).toEqual([['mine'], [], ['later']]);
  });

  test("a default or a preset's key is not the user's choice, though their list has it", async () => {
    const { shortcuts, inField, outside } = start('fr', { close: 'mod+w' });
    await createSettingsModel(shortcuts).add('close', 'mod+f4');
    expect([inField('KeyW'), outside('KeyW')]).toEqual([[], ['close']]);
    await shortcuts.rebind('close', ['ctrl+w', 'mod+q']);
    expect([inField('KeyW'), inField('KeyQ')]).toEqual([[], ['close']]);

    const presets = { other: { title: 'Other', keys: { italic: 'mod+b' } } };
    const layout = getLayout('us(dvorak)');
    const dvorak = handledRegistry({ italic: 'mod+i' }, { layout, presets });
    const runs = (code) => dvorak.ran({ code, ctrl: true }, { target: element('<input>') });
    const bindings = ['mod+i', 'mod+b'].map((keys) => ({ keys, command: 'italic' }));
    await backendOf(dvorak.shortcuts).settings.edit({ bindings: bindings.map((to) => ({ to })) });
    expect([runs('KeyI'), runs('KeyB')]).toEqual([[], ['italic']]);
    await dvorak.shortcuts.setPreset('other');
    expect([runs('KeyI'), runs('KeyB')]).toEqual([[], []]);
  });

  test('the trace says so, in the field and outside it', () => {
    const { shortcuts, layout } = start('us(dvorak)', { italic: 'mod+i' });
    const trace = (html) =>
      traceKey(shortcuts, keyEvent({ code: 'KeyI', ctrl: true }, { layout, platform: 'linux', target: element(html) }));
    expect(trace('<input>').summary).toMatch(/but the text field keeps the key to copy\.$/);
    expect(trace('<p>').exceptions).toEqual(['In a text field, Ctrl+C copies instead.']);
  });
});

test('Settings says where the page keeps a key', () => {
  const commands = {
    italic: 'mod+i',
    play: 'space',
    close: 'escape',
    next: 'j',
    own: { keys: 'enter', inFields: true },
  };
  const { shortcuts } = handledRegistry(commands, { layout: getLayout('us(dvorak)') });
  const { row } = createSettingsModel(shortcuts);
  expect(Object.keys(commands).map((id) => row(id).bindings[0].notes)).toEqual([
    ['In a text field, Ctrl+C copies instead.'],
    ['While you are on a button or the like, it keeps this key if it uses it.'],
    ['An open dialog keeps this key.'],
    undefined,
    undefined,
  ]);
});

test("on macOS a menu item does not take the Edit menu's key by position", () => {
  const { shortcuts } = handledRegistry({ close: 'mod+w' }, { platform: 'mac', layout: getLayout('fr', 'mac') });
  expect(shownKeys(keymapOf(shortcuts), { id: 'close' })).toEqual({ hint: '⌘Z' });
});

describe('a press that a command took', () => {
  function start(keys, options, result) {
    const registry = bareRegistry({ go: keys }, { target: window });
    const field = element('<input><button></button>');
    const button = field.nextSibling;
    registry.shortcuts.on('go', registry.log('go', result), options);
    /** Whether the element got the event, and could act on it. */
    const reaches = (target, type, repeat = false, pressed = keys) => {
      const init = { ...keyEvent(pressed, { platform: 'linux' }), repeat, bubbles: true, cancelable: true };
      const event = new KeyboardEvent(type, init);
      let wasHeard = false;
      target.addEventListener(type, () => (wasHeard = true), { once: true });
      target.dispatchEvent(event);
      return event.defaultPrevented ? (wasHeard ? 'prevented' : 'no') : 'yes';
    };
    reaches(document.body, 'keydown');
    return { ...registry, field, button, reaches };
  }

  test.each(['enter', 'space', 'escape', 'ctrl+enter'])('%s stays from a control until it is pressed anew', (keys) => {
    const { shortcuts, button, reaches, ran } = start(keys);
    shortcuts.pushLayer('dialog', { modal: true });
    const rest = () => [reaches(button, 'keydown', true), reaches(button, 'keyup')];
    expect(rest()).toEqual(['no', 'no']);
    expect([reaches(button, 'keydown'), ...rest(), ran()]).toEqual(['yes', 'yes', 'yes', ['go']]);
  });

  test('is not typed into the field that it focused, even in a pause', () => {
    const { shortcuts, field, reaches } = start('/');
    expect(reaches(field, 'keydown', true)).toBe('no');
    shortcuts.pause();
    expect([reaches(field, 'keydown', true), reaches(field, 'keyup')]).toEqual(['no', 'yes']);
  });

  test('costs typing no second listener once its key is up', () => {
    const { button, reaches } = start('enter');
    const remove = vi.spyOn(window, 'removeEventListener');
    reaches(button, 'keyup');
    expect(remove.mock.calls.map(([type]) => type)).toEqual(['keydown']);
    remove.mockRestore();
  });

  test('keeps its release though another key came between', () => {
    const { button, reaches } = start('space');
    expect([reaches(document.body, 'keydown', false, 'tab'), reaches(button, 'keyup')]).toEqual(['yes', 'no']);
  });

  test('still repeats its command, once for each repeat', () => {
    const { button, reaches, ran } = start('j', { repeat: true });
    expect([reaches(button, 'keydown', true), ran()]).toEqual(['no', ['go', 'go']]);
  });

  test("is the page's if it was declined or not prevented, and after a blur", () => {
    for (const { button, reaches, blur } of [start('space', {}, false), start('enter', { preventDefault: false })]) {
      expect([reaches(button, 'keydown', true), reaches(button, 'keyup')]).toEqual(['yes', 'yes']);
      blur();
    }
    const { button, reaches, blur } = start('escape');
    blur();
    expect(reaches(button, 'keyup')).toBe('yes');
  });
});
