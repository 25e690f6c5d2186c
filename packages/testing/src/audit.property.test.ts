import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  candidatesFor,
  compileKeymap,
  createPressFinder,
  judgeBinding,
  layoutFromPlainKeys,
  modelStroke,
  parseCommands,
  relocateDeadKeys,
  TYPING_CODES,
} from '../../core/src/internal.ts';
import { auditKeymap, getLayout, layoutIds } from './index.ts';
import { subjectsFor } from './subjects.ts';

const KEYS = [
  ...'aeikmqwyz012679/\\[]-=;,.`?!@<>{^é´üцß€',
  'plus',
  '[KeyQ]',
  '[Digit7]',
  '[IntlBackslash]',
  'space',
  'f2',
];
const held = fc.constantFrom('', 'shift+', 'mod+', 'mod+', 'mod+shift+', 'mod+shift+', 'ctrl+alt+', 'alt+');
const chord = fc.tuple(held, fc.constantFrom(...KEYS)).map((parts) => parts.join(''));
const keys = fc.oneof(
  { arbitrary: chord, weight: 4 },
  chord.map((last) => `mod+/ ${last}`),
);
const when = fc.constantFrom(undefined, undefined, 'a', '!a', 'b');
const definition = fc.record({
  bindings: fc.array(fc.record({ keys, when, args: fc.constantFrom(undefined, 1) }), { minLength: 1, maxLength: 2 }),
  match: fc.constantFrom(undefined, undefined, undefined, 'typed', 'position'),
});
const keymapOf = (seed) =>
  Object.fromEntries(
    fc.sample(definition, { seed, numRuns: 70 }).map((each, n) => [`c${n}`, { title: `C${n}`, ...each }]),
  );

const linesOf = (findings) =>
  findings
    .flatMap(({ occurrences, layouts, ...fault }) => occurrences.map((each) => JSON.stringify([fault, each])))
    .sort();

/** What a keymap that is compiled for one keyboard alone says, with nothing shared. */
function plainLines(commands, { id, layout }, mode, relocate) {
  const { platform } = layout.dump;
  const keyboard = { platform, layout, matchByTypedKey: mode === 'typed' };
  const keymap = compileKeymap(
    keyboard,
    parseCommands(commands, platform),
    {},
    { relocate: relocate && relocateDeadKeys },
  );
  return [...keymap.ids()].flatMap((command) => {
    const verdicts = keymap.bindingsOf(command).map((binding) => judgeBinding(keymap, binding));
    return verdicts.flatMap(({ explanation: { status, keys, when, args, label, reason }, rival }) => {
      if (status === 'ok' && !rival) return [];
      const runs = verdicts.some(({ explanation }) => explanation.status === 'ok' && explanation.args === args);
      const fault = {
        severity: runs ? 'warning' : 'error',
        kind: status === 'ok' ? 'overlap' : status,
        id: command,
        keys,
        when,
        winner: rival && { id: rival.command.id, keys: rival.keys },
      };
      return JSON.stringify([fault, { layout: id, name: layout.name, platform, mode, label, reason }]);
    });
  });
}

test.each([
  ['a sample of all layouts', 1, fc.sample(fc.constantFrom(...layoutIds()), { seed: 1, numRuns: 120 }), false],
  ['the common layouts', 2, 'common', false],
  ['some layouts, with relocation', 3, ['us', 'de', 'fr', 'ru', 'th'], true],
])('on %s, the audit equals one that shares no work', { timeout: 240_000 }, (_, seed, layouts, relocate) => {
  const commands = keymapOf(seed);
  const plain = subjectsFor(layouts).flatMap((subject) =>
    ['typed', 'position'].flatMap((mode) => plainLines(commands, subject, mode, relocate)),
  );
  const quick = linesOf(auditKeymap(commands, { layouts, relocate }));
  const lacking = (lines, others) => lines.filter((line) => !others.has(line)).slice(0, 3);
  expect([lacking(quick, new Set(plain)), lacking(plain, new Set(quick))]).toEqual([[], []]);
  expect(quick.length).toBe(plain.length);
  expect(plain.length).toBeGreaterThan(100);
});

test('each meaning of each press is found, though only the keys with its character are tried', {
  timeout: 120_000,
}, () => {
  const partial = layoutFromPlainKeys('linux', [
    ['KeyQ', 'й'],
    ['KeyY', 'z'],
  ]);
  const learned = getLayout({ ...getLayout('us', 'mac').dump }, 'mac');
  const platform = fc.constantFrom('linux', 'mac', 'windows');
  const sample = fc.sample(fc.tuple(fc.constantFrom(...layoutIds()), platform), { seed: 4, numRuns: 12 });
  const layouts = [
    null,
    partial,
    { ...learned, reports: { 'KeyA 0': 'ж' } },
    ...sample.map((args) => getLayout(...args)),
  ];
  const lost = [];
  for (const layout of layouts) {
    const keyboard = { platform: layout?.dump.platform ?? 'linux', layout, matchByTypedKey: true };
    const placesOf = createPressFinder(keyboard);
    const hasAltGr = keyboard.platform === 'linux' && layout?.altGr;
    for (const code of TYPING_CODES) {
      for (let bits = 0; bits < (hasAltGr ? 32 : 16); bits++) {
        const stroke = modelStroke({ code, mods: bits & 15, altGr: bits > 15 }, layout, keyboard.platform);
        for (const { token, ...meaning } of candidatesFor(stroke, keyboard)) {
          const isFound = placesOf(meaning, token).some(({ press }) => press.code === code);
          // Windows turns some presses into AltGr, and those are found as presses of AltGr.
          const isTurned = stroke.altGr !== bits > 15;
          if (!isFound && !isTurned && meaning.rule !== 'named') lost.push(`${layout?.name} ${code} ${bits} ${token}`);
        }
      }
    }
  }
  expect(lost.slice(0, 10)).toEqual([]);
});
