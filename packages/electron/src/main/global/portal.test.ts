import { afterEach, expect, test, vi } from 'vitest';
import { compileKeymap, parseCommands } from '../../../../core/src/internal.ts';
import { getLayout } from '../../../../testing/src/index.ts';
import { traitsOf } from '../system/electron-versions.ts';
import { planGlobals } from './plan.ts';
import { trackPortal } from './portal.ts';

function plansOf(keysById, layout = 'us', matchByTypedKey = false) {
  const commands = Object.entries(keysById).map(([id, keys]) => [id, { title: id, keys, global: true }]);
  const keyboard = { platform: 'linux', layout: layout && getLayout(layout), matchByTypedKey };
  return planGlobals(
    compileKeymap(keyboard, parseCommands(Object.fromEntries(commands), 'linux')),
    'native',
    traitsOf(41),
  );
}

afterEach(() => vi.useRealTimers());

test('only a guess waits for the layout, and not for ever', () => {
  vi.useFakeTimers();
  const portal = trackPortal();
  const guess = plansOf({ a: 'ctrl+n', b: 'alt+space' }, null);
  const waits = () => [false, true].map((hasWindow) => portal.awaitsLayout(guess, hasWindow));
  expect(portal.awaitsLayout(plansOf({ a: 'ctrl+n' }, null, true), true)).toBe(false);
  expect(waits()).toEqual([true, true]);
  vi.advanceTimersByTime(3000);
  expect(waits()).toEqual([false, true]);
  vi.advanceTimersByTime(12_000);
  expect(waits()).toEqual([false, false]);
});

test('a key that was guessed reaches the page at the place where the layout has it', () => {
  const portal = trackPortal();
  portal.update(plansOf({ a: 'ctrl+n' }, null));
  expect(portal.typedBy('Ctrl+N', getLayout('us(dvorak)'))).toMatchObject({ key: 'n', code: 'KeyL' });
});

test('a former key stands in through several rebinds, until another command has it', () => {
  const portal = trackPortal();
  const reasonsAfter = (keysById) => {
    const plans = plansOf(keysById);
    portal.update(plans);
    return plans.map((plan) => portal.doubtOf(plan).reason).map(({ code, label }) => `${code} ${label}`);
  };
  expect(reasonsAfter({ a: 'ctrl+n' })).toEqual(['portal-unheard Ctrl+N']);
  expect(reasonsAfter({ a: 'ctrl+m' })).toEqual(['portal-former Ctrl+N']);
  expect(reasonsAfter({ a: 'ctrl+k', b: 'ctrl+j' })).toEqual(['portal-former Ctrl+N', 'portal-late Ctrl+J']);
  expect(portal.standsFor('Ctrl+N').code).toBe('KeyK');
  expect(reasonsAfter({ a: 'ctrl+k', b: 'ctrl+n' })).toEqual(['portal-late Ctrl+K', 'portal-unheard Ctrl+N']);
  expect(portal.standsFor('Ctrl+N')).toBeUndefined();
});

test('a key that the user has removed stands in for nothing', () => {
  const portal = trackPortal();
  portal.update(plansOf({ a: 'ctrl+n' }));
  expect(portal.update([])).toEqual([]);
  expect(portal.standsFor('Ctrl+N')).toBeUndefined();
});
