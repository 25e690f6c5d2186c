// @vitest-environment happy-dom
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { COMMANDS, scenarios } from '../fixtures/typing-scenarios.mjs';
import { createShortcuts } from '../index.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Two fields that act as a browser's do: a key types unless it is prevented, and a read-only field takes nothing. */
function modelledPage() {
  document.body.innerHTML = '<input><input>';
  const fields = [...document.body.children];
  fields[0].focus();
  const send = (event) => document.activeElement.dispatchEvent(event);
  const init = { bubbles: true, cancelable: true, composed: true };
  const key = (type, key, ctrlKey = false) => {
    const code = key.length === 1 ? `Key${key.toUpperCase()}` : key;
    const event = new KeyboardEvent(type, { ...init, key, code, ctrlKey });
    return send(Object.defineProperty(event, 'getModifierState', { value: () => false }));
  };
  const insert = (text) => {
    if (document.activeElement.readOnly || !send(new Event('beforeinput', init))) return;
    document.activeElement.value += text;
    send(new Event('input', init));
  };
  const press = (name, ctrlKey) => {
    if (key('keydown', name, ctrlKey) && name.length === 1 && !ctrlKey) insert(name);
    key('keyup', name, ctrlKey);
  };
  const acts = {
    letter: press,
    step: press,
    prefix: () => press('k', true),
    save: () => press('s', true),
    escape: () => press('Escape'),
    insert: () => insert('★'),
    timeout: () => vi.advanceTimersByTime(1000),
    focus: (index) => fields[index].focus(),
    click(index) {
      fields[index].dispatchEvent(new PointerEvent('pointerdown', { ...init, button: 0 }));
      fields[index].focus();
    },
    down: (name) => key('keydown', name),
    up: (name) => key('keyup', name),
  };
  return { fields, acts };
}

test.each([false, true])(
  'with capture %s, all text that no command takes arrives in order, and each hold ends once',
  (capture) => {
    const seen = new Set();
    const property = fc.property(scenarios(24), ({ steps, ...expected }) => {
      const { fields, acts } = modelledPage();
      const shortcuts = createShortcuts({
        commands: COMMANDS,
        platform: 'linux',
        storage: null,
        layout: null,
        capture,
      });
      const ran = [];
      for (const id of Object.keys(COMMANDS)) shortcuts.on(id, () => void ran.push(id));
      shortcuts.on('talk', () => void ran.push('quiet'), { keyup: true });
      for (const [index, [name, argument]] of steps.entries()) {
        acts[name](argument);
        if (steps[index - 1]?.[0] === 'prefix') seen.add(name);
      }
      const result = { texts: fields.map(({ value }) => value), ran: [...ran] };
      shortcuts.dispose();
      expect(result).toEqual(expected);
    });
    fc.assert(property, { seed: 20, numRuns: 300 });
    expect([...seen].sort(), 'each kind of action has met a waiting sequence').toEqual(
      Object.keys(modelledPage().acts).sort(),
    );
  },
);
