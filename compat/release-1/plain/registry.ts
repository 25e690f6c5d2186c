import {
  createShortcuts,
  type Handler,
  type HandlerOptions,
  type Invocation,
  type KeyEventLike,
  type Layout,
  layoutFromNativeKeymap,
  type NativeKeymapDump,
  type Shortcuts,
  type ShortcutsOptions,
} from 'keywright';
import { commands, type Id } from './commands.ts';
import { read, type Undo } from './read.ts';
import { readConflict, readEvent, readExplanation, readResolution, readState } from './results.ts';
import { storage } from './storage.ts';

declare const json: unknown;
declare const element: Element;
declare const eventTarget: EventTarget;
declare const domEvent: KeyboardEvent;

const dump: NativeKeymapDump = { platform: 'linux', info: json, map: json, iso: true, name: 'German' };
const layout: Layout | null = layoutFromNativeKeymap(dump);
layoutFromNativeKeymap({ platform: 'mac', info: null, map: {} });

const options: ShortcutsOptions<Id> = {
  commands,
  matchByTypedKey: true,
  platform: 'windows',
  layout,
  target: eventTarget,
  storage,
  capture: true,
  sequenceTimeout: 500,
  onClash: 'warn',
  onError(error, id) {
    read<unknown>(error);
    read<string>(id);
  },
};

/** The app's registry. */
export const shortcuts = createShortcuts(options);
read<Shortcuts<Id>>(shortcuts, createShortcuts({ commands }), createShortcuts<Id>({ commands }));
read<Shortcuts>(shortcuts);
read<ShortcutsOptions>({ commands: {}, layout: null, target: null, storage: null });
for (const onClash of ['warn', 'throw', 'replace', 'allow'] as const) createShortcuts({ commands, onClash });
for (const platform of ['mac', 'windows', 'linux'] as const) createShortcuts({ commands, platform });

/** Every form of a handler's options. */
export const handlerOptions: HandlerOptions[] = [
  {},
  {
    enabled: true,
    priority: 1,
    within: element,
    inFields: true,
    keyup: true,
    repeat: false,
    throttle: 100,
    debounce: 100,
    preventDefault: false,
    stopPropagation: true,
  },
  { enabled: () => element.isConnected, within: { current: element.parentElement }, inFields: 'input' },
  { within: () => element.parentElement?.firstElementChild },
];

/** Reads how a handler came to run. */
export function readInvocation(invocation: Invocation): void {
  read<string>(invocation.id);
  read<string | undefined>(invocation.keys);
  if (invocation.event !== undefined) readEvent(invocation.event);
}

const declining: Handler = () => false;
const zoom: Handler<{ by: number }> = async (args, invocation) => {
  read<number>(args.by);
  readInvocation(invocation);
};
// An app's own tests call its handlers.
zoom({ by: 1 }, { id: 'view.zoom' });
zoom({ by: 1 }, { id: 'view.zoom', event: domEvent, keys: 'mod+=' });

read<Undo>(shortcuts.on('file.save', declining), shortcuts.on('view.zoom', zoom));
for (const given of handlerOptions) shortcuts.on<string>('file.open', (path) => read<string>(path), given);
read<Undo>(shortcuts.register({ 'plugin.run': { title: 'Run' } }), shortcuts.register(commands));
read<boolean>(shortcuts.run('file.save'), shortcuts.run('view.zoom', json));

/** Every form of an event. */
export const events: KeyEventLike[] = [
  {},
  domEvent,
  {
    type: domEvent.type,
    key: 's',
    code: 'KeyS',
    keyCode: 83,
    ctrlKey: true,
    shiftKey: false,
    altKey: false,
    metaKey: false,
    repeat: false,
    isComposing: false,
    defaultPrevented: false,
    target: json,
    getModifierState: (name) => name.startsWith('Alt'),
    composedPath: () => [json] as const,
    preventDefault() {},
    stopPropagation() {},
  },
];
for (const event of events) {
  read<boolean>(shortcuts.handle(event));
  read<string | null>(shortcuts.chordFor(event));
  readResolution<Id>(shortcuts.resolve(event));
}

read<string>(shortcuts.label('file.save'));
shortcuts.explain('file.save').forEach(readExplanation);
shortcuts.conflicts().forEach(readConflict<Id>);

read<Promise<void>>(
  shortcuts.ready,
  shortcuts.rebind('file.save', 'mod+s'),
  shortcuts.rebind('file.save', ['mod+s', 'f2'] as const),
  shortcuts.rebind('file.save', null),
  shortcuts.reset('file.save'),
  shortcuts.reset(),
  shortcuts.setMatchByTypedKey(true),
);

shortcuts.setContext('editing', json);
read<Undo>(shortcuts.pushLayer('editor'), shortcuts.pushLayer('editor', {}));
read<Undo>(shortcuts.pushLayer('dialog', { modal: true }), shortcuts.pause(), shortcuts.subscribe(readState));
readState(shortcuts.getState());
shortcuts.dispose();
