import { expect, test } from 'vitest';
import { parseCommands } from '../keymap/command.ts';
import { compileKeymap } from '../keymap/keymap.ts';
import { keyDownOf } from './read-key-down.ts';
import { IDLE, step } from './step.ts';

const COMMANDS = {
  grid: { keys: 'g' },
  docs: { keys: 'g d' },
  lunch: { keys: 'ctrl+k l' },
  restore: { keys: 'ctrl+k r', when: 'deleted' },
  purge: { keys: 'ctrl+k p a', when: 'deleted' },
  alone: { keys: 'ctrl+j r', when: 'deleted' },
  low: { keys: 'f2' },
  high: { keys: 'f2' },
  close: { keys: 'escape' },
};
const titled = Object.fromEntries(Object.entries(COMMANDS).map(([id, it]) => [id, { title: id, ...it }]));
const keymap = compileKeymap(
  { platform: 'linux', layout: null, matchByTypedKey: true },
  parseCommands(titled, 'linux'),
);
const situation = { layers: [], context: new Map(), paused: false, focus: {}, handlers: { get: () => [{}] } };

/** `^k` is Ctrl+K, `k*` a repeat, `k~` a key that an input method takes, and `-k` a keyup. */
function inputOf(text, offer) {
  if (text === 'yes' || text === 'no') return { type: 'answer', offer, taker: text === 'yes' ? {} : undefined };
  if (text === 'read') return { type: 'timeout', areEndingsShown: true };
  const [, up, ctrl, key, mark] = /^(-?)(\^?)(\w|F2|Escape)([*~]?)$/.exec(text) ?? [];
  if (!key) return { type: text };
  const code = key.length === 1 ? `Key${key.toUpperCase()}` : key;
  const event = { key: mark === '~' ? 'Process' : key, code, ctrlKey: Boolean(ctrl), repeat: mark === '*' };
  return up ? { type: 'keyup', reported: event, event, focus: {} } : keyDownOf(event, situation);
}

const WORDS = {
  offer: ({ contender }) => contender.binding.command.id,
  consume: ({ isTaken }) => (isTaken ? 'take' : 'swallow'),
  refuse: ({ binding }) => `not:${binding.command.id}`,
  'stop-waiting': () => 'stop',
};

/** The effects of the last input. Each state is frozen, so a step that changed one would throw. */
function effectsOf(inputs) {
  let [state, effects] = [IDLE, []];
  for (const text of inputs.split(' ')) {
    for (const part of [state, state.sequence, state.down, ...state.down]) Object.freeze(part);
    ({ state, effects } = step(
      keymap,
      state,
      inputOf(
        text,
        effects.find(({ type }) => type === 'offer'),
      ),
    ));
  }
  return effects.map((effect) => WORDS[effect.type]?.(effect) ?? effect.type).join(' ');
}

test.each([
  ['a press goes to its first contender', 'F2', 'high'],
  ['one that declines passes it on', 'F2 no', 'low'],
  ['the one that takes it consumes it', 'F2 no yes', 'take'],
  ['if all decline, the page has it', 'F2 no no', ''],
  ['a release ends what the press began', 'F2 yes -F2', 'release'],
  ['so does a second press, before it counts', 'F2 yes F2', 'release again'],
  ['so does a blur', 'F2 yes blur', 'release'],
  ['a first step waits', '^k', 'wait take'],
  ['its repeats are not steps', 'g g*', 'take'],
  ["another key's repeats are the page's", 'g x*', ''],
  ['the last step runs', '^k l', 'stop lunch'],
  ['also when an input method has taken it', '^k l~', 'stop lunch'],
  ['any other key stays with the input method', '^k x~', 'stop again'],
  ['another key ends the wait, after the binding that is complete', 'g x', 'stop grid again'],
  ['so does the time', 'g timeout', 'stop grid'],
  ['so does a click', 'g click', 'stop grid'],
  ['so does text', '^k text', 'stop'],
  ['a move of focus runs nothing', 'g focus', 'stop'],
  ['nor does a change of the keymap', 'g keymap', 'stop'],
  ['Escape only ends the sequence', 'g Escape', 'stop swallow'],
  ['a sequence with a modifier waits while its endings show', '^k read', ''],
  ['one of plain keys does not', 'g read', 'stop grid'],
  ['the last key of an inactive sequence is not typed', '^k r', 'stop swallow not:restore'],
  ['nor is one in its middle', '^k p', 'wait swallow'],
  ['the first step of inactive sequences alone is left to the page', '^j', 'wait'],
  ['their last key is not', '^j r', 'stop swallow not:alone'],
  ['and Escape has nothing to end', '^j Escape', 'stop again'],
])('%s', (_, inputs, expected) => {
  expect(effectsOf(inputs)).toBe(expected);
});
