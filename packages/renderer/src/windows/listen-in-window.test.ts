// @vitest-environment happy-dom
import { Window } from 'happy-dom';
import { expect, onTestFinished, test, vi } from 'vitest';
import { hasPopOuts } from '../focus/focused-document.ts';
import { createShortcuts, listenInWindow } from '../index.ts';

test('a pop-out is looked at once a minute while nothing has focus, and at once when focus is back', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const shortcuts = createShortcuts({ commands: {}, storage: null, layout: null });
  onTestFinished(shortcuts.dispose);
  const popOut = new Window();
  vi.spyOn(document, 'hasFocus').mockReturnValue(false);
  const look = vi.spyOn(popOut.document, 'hasFocus').mockReturnValue(false);
  listenInWindow(shortcuts, popOut);
  listenInWindow(shortcuts, popOut);
  vi.advanceTimersByTime(1000);
  look.mockClear();
  vi.advanceTimersByTime(60_000);
  expect(look).toHaveBeenCalledOnce();

  Object.defineProperty(popOut, 'closed', { value: true });
  expect(hasPopOuts()).toBe(true);
  window.dispatchEvent(new Event('focus'));
  vi.advanceTimersByTime(200);
  expect([hasPopOuts(), vi.getTimerCount()]).toEqual([false, 0]);
});
