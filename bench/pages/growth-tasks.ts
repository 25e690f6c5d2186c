import { type Commands, createShortcuts, type Shortcuts, watchCommands } from 'keywright';
import { getLayout } from 'keywright/testing';
import { createSettingsModel } from 'keywright/ui';
import type { Fixture, Shape } from './registries.ts';

/** What is timed: `once` needs a new set-up each time, and `toggle` goes back and forth on one registry. */
export type Work = { once(): unknown } | { toggle(isOn: boolean): unknown };

/** Ends on a press, because a registry may put off its work until then. */
function start(fixture: Fixture): Shortcuts {
  const shortcuts = fixture.create(fixture.commands);
  for (const id of fixture.ids) fixture.addHandler(shortcuts, id);
  fixture.press(shortcuts, fixture.chosen);
  return shortcuts;
}

/** Previews and applies a file that has to change every command. */
function importing(fixture: Fixture, content: unknown, check: (shortcuts: Shortcuts) => void): Work {
  const shortcuts = start(fixture);
  const model = createSettingsModel(shortcuts);
  const file = JSON.stringify(content, null, 2);
  return {
    async once() {
      const { changes, edit } = model.previewImport(file, {});
      if (changes.length !== fixture.ids.length)
        throw new Error(`The import changes ${changes.length} commands, not ${fixture.ids.length}.`);
      await model.apply(edit);
      check(shortcuts);
    },
  };
}

/** Each sets up, off the clock, and returns the work to time. */
export const TASKS = {
  'Start-up': (fixture) => ({ once: () => start(fixture) }),

  'Register one at a time'(fixture) {
    const shortcuts = fixture.create({});
    const parts = Object.entries(fixture.commands).map(([id, command]) => ({ id, commands: { [id]: command } }));
    return {
      once() {
        for (const { id, commands } of parts) {
          shortcuts.register(commands);
          fixture.addHandler(shortcuts, id);
        }
        fixture.press(shortcuts, fixture.chosen);
      },
    };
  },

  '`conflicts()`'(fixture) {
    const shortcuts = start(fixture);
    return { once: () => shortcuts.conflicts() };
  },

  '`on()` for each, watched'(fixture) {
    const shortcuts = fixture.create(fixture.commands);
    // The chosen command comes last, so the list that has it available is the final one.
    const ids = [...fixture.ids.filter((id) => id !== fixture.chosen), fixture.chosen];
    const place = fixture.ids.indexOf(fixture.chosen);
    const heard = new Promise<void>((resolve) => {
      watchCommands(shortcuts).subscribe((list) => {
        if (list[place]?.available) resolve();
      });
    });
    return {
      async once() {
        for (const id of ids) fixture.addHandler(shortcuts, id);
        await heard;
        fixture.press(shortcuts, fixture.chosen);
      },
    };
  },

  '`setContext`'(fixture) {
    const shortcuts = start(fixture);
    const [name, value] = fixture.context;
    const whenOff = fixture.commands[fixture.chosen]?.when ? null : fixture.chosen;
    return {
      toggle(isOn) {
        shortcuts.setContext(name, isOn && value);
        fixture.press(shortcuts, isOn ? fixture.chosen : whenOff);
      },
    };
  },

  Rebind(fixture) {
    const shortcuts = start(fixture);
    return {
      async toggle(isOn) {
        await shortcuts.rebind(fixture.chosen, isOn ? 'ctrl+k' : 'f2');
        fixture.press(shortcuts, isOn ? fixture.chosen : null);
      },
    };
  },

  'Layout change'(fixture) {
    const shortcuts = start(fixture);
    const [us, german] = [getLayout('us'), getLayout('de')];
    return {
      toggle(isOn) {
        // The bridge delivers a new object each time, which nothing has been cached for.
        fixture.switchTo({ ...(isOn ? us : german) });
        fixture.press(shortcuts, fixture.chosen);
      },
    };
  },

  'Import a Keywright file': (fixture) =>
    importing(fixture, { version: 1, overrides: fixture.moved }, (shortcuts) =>
      fixture.press(shortcuts, fixture.chosen, 'altKey'),
    ),

  'Import empty VS Code commands': (fixture) =>
    importing(
      fixture,
      Object.values(fixture.commands).map(({ keys }) => ({ key: keys, command: '' })),
      (shortcuts) => fixture.press(shortcuts, null),
    ),

  '`relocate`: `register` and `label` in turn'({ ids }) {
    const options = { layout: getLayout('de', 'windows'), platform: 'windows', matchByTypedKey: true } as const;
    const shortcuts = createShortcuts({
      ...options,
      commands: {} as Commands,
      relocate: true,
      storage: null,
      target: null,
    });
    // Every tenth starts with Ctrl+], which this layout cannot press.
    const isDead = (index: number): boolean => index % 10 === 0;
    const keysAt = (index: number): string =>
      [isDead(index) ? 'ctrl+]' : 'ctrl+k', ...index.toString(36).padStart(4, '0')].join(' ');
    return {
      once() {
        for (const [index, id] of ids.entries()) {
          shortcuts.register({ [id]: { title: id, keys: keysAt(index) } });
          if (!shortcuts.label(id)) throw new Error(`"${keysAt(index)}" has no label.`);
        }
      },
    };
  },
} satisfies Record<string, (fixture: Fixture) => Work>;

const ON_CONDITIONS: readonly string[] = ['Register one at a time', '`conflicts()`', '`setContext`'];

/** The names of the tasks that are worth timing on a shape. */
export function tasksFor(shape: Shape): string[] {
  return Object.keys(TASKS).filter((task) =>
    shape.isVariant ? ON_CONDITIONS.includes(task) : !shape.when || !task.startsWith('`relocate`'),
  );
}
