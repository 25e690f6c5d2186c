import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bindChords, heldFor, keyboards } from '../fixtures/recordings.mjs';

const RUNS = { seed: 20_251, numRuns: 200 };

const anyKeyboard = fc.noBias(fc.constantFrom(...keyboards));
const anyKey = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...'abqwyz0127`-=[]\\;\',./~!@#^&*(_+{|:"<?') },
  fc.constantFrom(...'üéñçфש'),
  fc.constantFrom('[KeyQ]', '[Digit7]', '[Slash]', '[BracketLeft]'),
);
// Only sets of modifiers that were recorded with and without Shift, so that every press has an event.
const anyChord = fc.tuple(fc.constantFrom('', 'shift+', 'ctrl+', 'ctrl+shift+'), anyKey).map((parts) => parts.join(''));
const anyKeymap = fc.uniqueArray(anyChord, { minLength: 1, maxLength: 60, size: 'max' });

describe.each([
  ['by typed key', true],
  ['by position', false],
])('%s', { timeout: 60_000 }, (_, matchByTypedKey) => {
  test('what the recorder stores for a press is run by that press', () => {
    const property = fc.property(anyKeyboard, anyKeymap, fc.noBias(fc.nat()), ({ layout, events }, others, index) => {
      const event = events[index % events.length];
      const chord = bindChords([], { layout, matchByTypedKey }).shortcuts.chordFor(event);
      if (!event.held.includes('altgr')) expect(chord).not.toBeNull();
      fc.pre(chord !== null);
      const { shortcuts, press } = bindChords([chord], { layout, matchByTypedKey });
      expect(press(event)).toEqual([chord]);
      // What is bound has no say in what is recorded.
      shortcuts.register(Object.fromEntries(others.map((keys) => [`other ${keys}`, { title: keys, keys }])));
      expect(shortcuts.chordFor(event)).toBe(chord);
    });
    fc.assert(property, { ...RUNS, numRuns: 1000 });
  });

  test("the label's press runs the command, and a binding that is not ok has no working press", () => {
    const seen = { ok: 0, shadowed: 0, unreachable: 0 };
    const property = fc.property(anyKeyboard, anyKeymap, (keyboard, chords) => {
      const { shortcuts, press } = bindChords(chords, { ...keyboard, matchByTypedKey });
      // Where only the extra ISO key has a third level, the map equals that of a layout with no AltGr.
      const foreseeable = keyboard.events.filter(({ held }) => keyboard.layout.altGr || !held.includes('altgr'));
      const working = new Set(foreseeable.flatMap(press));
      for (const chord of chords) {
        const [{ status, presses }] = shortcuts.explain(chord);
        const event = status === 'ok' && keyboard.event(heldFor(presses[0]), presses[0].code);
        if (event) expect(press(event), `${keyboard.id}: ${chord}`).toEqual([chord]);
        if (status !== 'ok') expect(working.has(chord), `${keyboard.id}: ${chord} is ${status}`).toBe(false);
        if (event || status !== 'ok') seen[status]++;
      }
    });
    fc.assert(property, RUNS);
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
  });

  test('one press runs at most one command, the one that resolve names', () => {
    const property = fc.property(anyKeyboard, anyKeymap, fc.boolean(), ({ layout, events }, chords, knowsLayout) => {
      const { shortcuts, press } = bindChords(chords, { layout: knowsLayout ? layout : null, matchByTypedKey });
      const foreseen = events.map((event) => shortcuts.resolve(event)?.id).map((id) => (id === undefined ? [] : [id]));
      expect(events.map(press)).toEqual(foreseen);
    });
    fc.assert(property, RUNS);
  });
});
