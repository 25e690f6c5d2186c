import { type Commands, createShortcuts, type Layout, type Shortcuts } from 'keywright';
import { getLayout } from 'keywright/testing';
import { makeChords, spell } from './chords.ts';

/** Times a task and the press after it, because the keymap is compiled only when it is needed. */
function time(task: () => Shortcuts): number {
  const start = performance.now();
  task().handle({ key: 'k', code: 'KeyK', ctrlKey: true });
  return performance.now() - start;
}

export function measure(size: number): Record<string, number> {
  const entries = makeChords(size).map(
    (chord, index) => [`c${index}`, { title: `${index}`, keys: spell(chord) }] as const,
  );
  const all = Object.fromEntries(entries);
  // A stand-in for the preload bridge, through which a layout change arrives.
  let switchTo = (_: Layout): void => {};
  const onLayout = (listener: (report: unknown) => void): (() => void) => {
    switchTo = (layout) => listener({ layout, layoutStatus: 'ok' });
    switchTo(getLayout('us'));
    return () => {};
  };
  Object.assign(window, { keywright: { onLayout, connect: () => () => {} } });
  const create = (commands: Commands): Shortcuts =>
    createShortcuts({ commands, matchByTypedKey: true, storage: null, target: null });

  let shortcuts = create({});
  const oneAtATime = time(() => {
    for (const [id, command] of entries) {
      shortcuts.register({ [id]: command });
      shortcuts.on(id, () => {});
    }
    return shortcuts;
  });
  const together = time(() => {
    shortcuts = create(all);
    for (const [id] of entries) shortcuts.on(id, () => {});
    return shortcuts;
  });
  const german = getLayout('de');
  const recompile = time(() => {
    switchTo(german);
    return shortcuts;
  });
  return { 'Register one at a time': oneAtATime, 'Register together': together, 'Layout change': recompile };
}
