import {
  type BindOptions,
  bindAriaShortcuts,
  bindElement,
  bindKeys,
  correctEvents,
  createRecorder,
  describeKeys,
  type ElementOptions,
  type HeldKeys,
  importLegacySettings,
  isAvailable,
  listenInFrame,
  type Readable,
  type Recorder,
  type RecordOptions,
  runKeys,
  TERMINAL_KEYS,
  type TerminalOptions,
  terminalKeyHandler,
  traceKey,
  watchCommands,
  watchGlobalShortcuts,
  watchHeldKeys,
  watchSequence,
} from 'keywright';
import type { Id } from './commands.ts';
import { read, type Undo } from './read.ts';
import { events, handlerOptions, readInvocation, shortcuts } from './registry.ts';
import {
  readCommandInfo,
  readDescription,
  readEvent,
  readGlobal,
  readRecorderState,
  readSequence,
  readTrace,
} from './results.ts';

declare const button: HTMLElement;
declare const iframe: HTMLIFrameElement;
declare const root: Document | Element | ShadowRoot;

/** Reads a value now and whenever it changes. */
export function follow<T>(source: Readable<T>, listener: (value: T) => void): void {
  listener(source.getState());
  read<Undo>(source.subscribe(listener));
}

/** Every form of the options of keys without a command. */
export const bindOptions: BindOptions[] = [
  ...handlerOptions,
  { when: 'editing', layer: 'editor', match: 'typed', priority: 1 },
  { match: 'position' },
];

/** Every form of the options of a bound element. */
export const elementOptions: ElementOptions[] = [
  ...handlerOptions,
  { action: 'click', priority: 1 },
  { action: 'focus' },
];

for (const keys of ['escape', ['j', 'k'] as const, null]) read<Undo>(bindKeys(shortcuts, keys, () => false));
for (const options of bindOptions) {
  bindKeys(
    shortcuts,
    'escape',
    (args, invocation) => {
      read<undefined>(args);
      readInvocation(invocation);
    },
    options,
  );
}
read<Undo>(bindElement(shortcuts, 'file.save', button));
for (const options of elementOptions) bindElement<Id>(shortcuts, 'file.save', button, options);
read<Undo>(bindAriaShortcuts(shortcuts), bindAriaShortcuts(shortcuts, root), listenInFrame(shortcuts, iframe));

read<Undo>(
  correctEvents(shortcuts, (event) => {
    readEvent(event);
    if (event.isComposing) return null;
    return event.code === 'IntlBackslash' ? { code: 'Backquote' } : undefined;
  }),
);

readDescription(describeKeys(shortcuts, 'file.save'));
read<boolean>(isAvailable(shortcuts, 'file.save'), runKeys(shortcuts, 'mod+s'));
read<Promise<string[]>>(importLegacySettings(shortcuts));

read<readonly string[]>(TERMINAL_KEYS);
const terminalOptions: TerminalOptions[] = [{}, { reserved: TERMINAL_KEYS }];
for (const event of events) {
  read<boolean>(terminalKeyHandler(shortcuts)(event));
  for (const options of terminalOptions) read<boolean>(terminalKeyHandler(shortcuts, options)(event));
  readTrace(traceKey(shortcuts, event));
}

const recorder: Recorder = createRecorder(shortcuts);
const recordOptions: RecordOptions[] = [{}, { id: button.id, maxSteps: 2 }];
read<Promise<string | null>>(recorder.start(), ...recordOptions.map((options) => recorder.start(options)));
recorder.add('escape');
recorder.clear();
recorder.confirm();
recorder.cancel();
follow(recorder, readRecorderState);

const held: HeldKeys = watchHeldKeys(shortcuts);
read<boolean>(held.isHeld('shift'));
follow(held, (keys) => read<readonly string[]>(keys));
follow(watchCommands(shortcuts), (list) => list.forEach(readCommandInfo<Id>));
follow(watchGlobalShortcuts(shortcuts), (list) => list.forEach(readGlobal));
follow(watchSequence(shortcuts), readSequence);

// An app's own store goes where Keywright's do.
follow<number>({ getState: () => 0, subscribe: () => () => {} }, (count) => read<number>(count));
