import { type Commands, createShortcuts, type Layout, type Shortcuts } from 'keywright';
import { getLayout } from 'keywright/testing';
import { makeChords, spell } from './chords.ts';

/** How the commands of a registry share their keys. */
export interface Shape {
  /** The condition of each command, where all are on one chord. */
  when?(index: number): string;
  /** The name and the value in the context that let a command run. */
  context(index: number): [name: string, value: unknown];
  /** Set where only the tasks that compare or check conditions tell anything new. */
  isVariant?: boolean;
}

export const SHAPES = {
  'Distinct keys': { context: () => ['unread', true] },
  'One chord, `cN`': { when: (index) => `c${index}`, context: (index) => [`c${index}`, true] },
  'One chord, `mode == mN`': { when: (index) => `mode == m${index}`, context: (index) => ['mode', `m${index}`] },
  'One chord, `mode == mN || mode == nN`': {
    when: (index) => `mode == m${index} || mode == n${index}`,
    context: (index) => ['mode', `n${index}`],
    isVariant: true,
  },
  'One chord, `line >= N && line < N+1`': {
    when: (index) => `line >= ${index} && line < ${index + 1}`,
    context: (index) => ['line', index],
    isVariant: true,
  },
  'One chord, `mode =~ /^mN$/`': {
    when: (index) => `mode =~ /^m${index}$/`,
    context: (index) => ['mode', `m${index}`],
    isVariant: true,
  },
} satisfies Record<string, Shape>;

/** Commands of one shape and size, and the means to start and press a registry of them. */
export interface Fixture {
  readonly commands: Commands;
  readonly ids: readonly string[];
  /** The command that Ctrl+K runs: on a shared chord the middle one, so that neither order of search is favoured. */
  readonly chosen: string;
  readonly context: ReturnType<Shape['context']>;
  /** For each command, other keys of the same shape. They put the chosen command on Alt+K. */
  readonly moved: Readonly<Record<string, string>>;
  /** A registry with the context set, and no handlers. */
  create(commands: Commands): Shortcuts;
  addHandler(shortcuts: Shortcuts, id: string): void;
  /** Presses K with a modifier, and throws unless just the `expected` command ran. */
  press(shortcuts: Shortcuts, expected: string | null, modifier?: 'ctrlKey' | 'altKey'): void;
  /** Reports a layout to the newest registry, as the preload bridge would. */
  switchTo(layout: Layout): void;
}

export function createFixture(shape: Shape, size: number): Fixture {
  const chords = makeChords(size + 1).map((chord) => spell(chord));
  const keysAt = (index: number, offset: number): string => chords[(shape.when ? 0 : index) + offset] as string;
  const ids = Array.from({ length: size }, (_, index) => `command${index}`);
  const chosen = shape.when ? size >> 1 : 0;
  const context = shape.context(chosen);
  const us = getLayout('us');
  let ran: string | null = null;
  let report = (_: unknown): void => {};
  const switchTo = (layout: Layout): void => report({ layout, layoutStatus: 'ok' });
  const onLayout = (listener: typeof report): (() => void) => {
    report = listener;
    switchTo(us);
    return () => {};
  };
  Object.assign(window, { keywright: { onLayout, onGlobals: () => () => {}, connect: () => () => {} } });

  return {
    commands: Object.fromEntries(
      ids.map((id, index) => [id, { title: `Command ${index}`, keys: keysAt(index, 0), when: shape.when?.(index) }]),
    ),
    ids,
    chosen: ids[chosen] as string,
    context,
    moved: Object.fromEntries(ids.map((id, index) => [id, keysAt(index, 1)])),
    switchTo,
    create(commands) {
      const shortcuts = createShortcuts({ commands, matchByTypedKey: true, storage: null, target: null });
      shortcuts.setContext(...context);
      return shortcuts;
    },
    addHandler(shortcuts, id) {
      shortcuts.on(id, () => {
        ran = id;
      });
    },
    press(shortcuts, expected, modifier = 'ctrlKey') {
      ran = null;
      shortcuts.handle({ key: 'k', code: 'KeyK', [modifier]: true });
      if (ran !== expected) throw new Error(`The press ran ${ran ?? 'nothing'}, not ${expected ?? 'nothing'}.`);
    },
  };
}
