import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { createMainHandlers } from './main-handlers.ts';

function start() {
  const heard = [];
  const handlers = createMainHandlers(() => heard.push(handlers.ids()));
  return { handlers, heard };
}

test('the latest handler runs first and can pass the command on, and one that throws is logged', () => {
  const { handlers } = start();
  const ran = [];
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const declines = () => ran.push('declines') && false;
  handlers.add('a', () => ran.push('first'));
  const removeTwin = handlers.add('a', declines);
  handlers.add('a', declines);
  removeTwin();
  expect([handlers.run('a'), handlers.run('b'), ran]).toEqual([true, false, ['declines', 'first']]);

  handlers.add('a', () => JSON.parse('{'));
  expect([handlers.run('a'), logged.mock.calls.length, ran.length]).toEqual([true, 1, 2]);
  logged.mockRestore();
});

test('a change is told at once, and only if a command gains its first handler or loses its last', () => {
  const { handlers, heard } = start();
  const undos = ['b', 'a', 'b'].map((id) => handlers.add(id, () => {}));
  for (const undo of [...undos, ...undos]) undo();
  expect([heard, handlers.has('b')]).toEqual([[['b'], ['a', 'b'], ['b'], []], false]);
});

test('a burst of changes is told a few times however long it is, and ends up right', async () => {
  const { handlers, heard } = start();
  const undos = [];
  for (let index = 0; index < 2000; index++) undos.push(await handlers.add(`c${index}`, () => {}));
  expect(handlers.run('c1999')).toBe(true);
  await nextTurn();
  expect(heard.length).toBeLessThan(20);
  expect(heard.splice(0).at(-1)).toHaveLength(2000);

  undos[0]();
  expect(heard.at(-1)).toHaveLength(1999);
  for (const undo of undos) undo();
  await nextTurn();
  expect(heard.length).toBeLessThan(20);
  expect(heard.at(-1)).toEqual([]);
});
