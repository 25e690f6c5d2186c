import {
  type Command,
  CTRL,
  capOf,
  createStore,
  gestureOf,
  isImePress,
  isModifierKey,
  type KeyEventLike,
  keyNames,
  modifierBitOf,
  modsAfter,
  parseKeys,
  pressOf,
  type Readable,
  recordedChord,
  recordedTap,
  type Stroke,
  strokeOf,
  tappedTwice,
  tryKeys,
  WHEEL,
} from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { keymapOf, lifecycleOf } from '../registry/parts.ts';
import { captureKeys } from './capture-keys.ts';

/** What a recorder has heard so far. */
export interface RecorderState {
  readonly listening: boolean;
  /** The binding so far, in canonical form; empty before the first step. */
  readonly keys: string;
  /** Its key caps, one list per step. */
  readonly caps: readonly (readonly string[])[];
  /** Caps of the modifiers that are held for the next step. */
  readonly held: readonly string[];
}

/** Options of one recording. */
export interface RecordOptions {
  /** The command that the keys are for; its `match` then overrides the preference. */
  id?: string;
  /** With 1, the first chord ends the recording. Otherwise a step beyond the limit starts over. Default: 4. */
  maxSteps?: number;
}

/** Turns presses into a binding that the same presses then run. */
export interface Recorder extends Readable<RecorderState> {
  /**
   * Listens until Enter confirms, and gives the binding; or until Escape cancels, and gives `null`.
   * Nothing else runs meanwhile. As the first step, Enter is recorded like any key.
   */
  start(options?: RecordOptions): Promise<string | null>;
  /** Adds a step that cannot be pressed while recording, such as `escape`. */
  add(chord: string): void;
  /** Forgets the steps, and goes on listening. */
  clear(): void;
  confirm(): void;
  cancel(): void;
}

/** With Sticky Keys a chord begins as a tap, and a page cannot tell that they are on. So a tap waits this long for a key. */
const STICKY_MS = 3000;

const IDLE: RecorderState = { listening: false, keys: '', caps: [], held: [] };

/** Whether keys are modifiers alone or a double tap, which cannot be a part of a sequence. */
function isWhole(keys: string): boolean {
  return keys !== '' && parseKeys(keys).some(({ key }) => modifierBitOf(tappedTwice(key) ?? key));
}

const MAX_STEPS = 4;

/** Whether one more step can be recorded after `keys`. */
export function takesStep(keys: string): boolean {
  return keys !== '' && !isWhole(keys) && parseKeys(keys).length < MAX_STEPS;
}

/** Creates a recorder that follows the registry's layout and preference. */
export function createRecorder(shortcuts: Shortcuts): Recorder {
  return createRecorderAfter(shortcuts, ({ keys, caps }, { maxSteps = MAX_STEPS }) =>
    caps.length < maxSteps ? keys : '',
  );
}

/** Creates a recorder in which a press follows the steps that `keptSteps` gives, and replaces any others. */
export function createRecorderAfter(
  shortcuts: Shortcuts,
  keptSteps: (state: RecorderState, options: RecordOptions) => string,
): Recorder {
  const { untilDisposed, report } = lifecycleOf(shortcuts);
  const store = createStore<RecorderState>(IDLE, report);
  let session: (RecordOptions & { end(keys: string | null): void }) | undefined;
  /** On Linux, only the event after a keydown of Caps Lock shows whether that key is Ctrl. */
  let capsLock: Stroke | undefined;

  /** With `maxSteps: 1`, a tap ends the recording only once neither a second tap nor a key has followed. */
  let tapTimer: ReturnType<typeof setTimeout> | undefined;

  const command = (): Command | undefined =>
    session?.id === undefined ? undefined : keymapOf(shortcuts).command(session.id);
  const confirm = (): void => session?.end(store.get().keys || null);
  const cancel = (): void => session?.end(null);

  const show = (chord: string): void => {
    if (!session) return;
    const kept = keptSteps(store.get(), session);
    const steps = isWhole(kept) || isWhole(chord) ? chord : `${kept} ${chord}`;
    const { keys, caps } = tryKeys(keymapOf(shortcuts), steps, command()).explanation;
    store.set({ keys, caps, held: [] });
  };

  const add = (chord: string): void => {
    show(chord);
    if (session?.maxSteps === 1) confirm();
  };

  /** A stray modifier does not wipe out the keys so far, and turning the wheel on is no sequence. */
  const isWanted = (chord: string): boolean => {
    const { keys } = store.get();
    if (isWhole(chord)) return !keys || isWhole(keys);
    return keys.split(' ').at(-1) !== chord || gestureOf(parseKeys(chord)[0]?.key ?? '') !== WHEEL;
  };

  const takeTap = (stroke: Stroke): void => {
    const chord = recordedTap(stroke, keymapOf(shortcuts));
    if (!chord || !isWanted(chord)) return;
    show(chord);
    if (session?.maxSteps === 1) tapTimer = setTimeout(confirm, STICKY_MS);
  };

  const take = (stroke: Stroke): void => {
    const keymap = keymapOf(shortcuts);
    const match = command()?.definition.match;
    const chord = recordedChord(stroke, match ? { ...keymap, matchByTypedKey: match === 'typed' } : keymap);
    if (chord === 'escape') cancel();
    else if (stroke.key === 'Enter' && !stroke.mods && store.get().keys) confirm();
    else if (chord && isWanted(chord)) add(chord);
  };

  const settleCapsLock = (next: KeyEventLike): void => {
    const stroke = capsLock;
    if (!stroke || next.repeat) return;
    capsLock = undefined;
    const isCtrl = (next.ctrlKey && !(stroke.mods & CTRL)) || (next.code === stroke.code && next.key === 'Control');
    if (!isCtrl && next.type !== 'blur') take(stroke);
  };

  const hear = (event: KeyEventLike): void => {
    clearTimeout(tapTimer);
    settleCapsLock(event);
    if (!session) return;
    const keymap = keymapOf(shortcuts);
    const stroke = strokeOf(event);
    if (event.type === 'blur' || isModifierKey(stroke.key)) {
      // After a step, the modifiers that are still down belong to it until another one is pressed.
      const shows = event.type === 'keyup' ? store.get().held.length > 0 : event.type !== 'blur';
      const names = keyNames({ mods: 0, key: '' }, true, pressOf('', modsAfter(event), stroke.altGr), keymap).slice(
        0,
        -1,
      );
      store.set({ held: shows ? names.map((name) => capOf(name, keymap)) : [] });
      return;
    }
    if (event.type === 'keyup' || event.repeat || isImePress(event)) return;
    if (stroke.key === 'CapsLock' && keymap.platform === 'linux') capsLock = stroke;
    else take(stroke);
  };

  return {
    ...store.readable,
    add,
    confirm,
    cancel,
    clear: () => store.set({ keys: '', caps: [] }),
    start(options) {
      cancel();
      return new Promise((resolve) => {
        const release = captureKeys(
          shortcuts,
          (event) => (event.type === 'tap' ? takeTap(strokeOf(event)) : hear(event)),
          { gestures: true },
        );
        const unwatch = lifecycleOf(shortcuts).watch(['locale'], () => {
          const { keys } = store.get();
          store.set({ caps: keys ? tryKeys(keymapOf(shortcuts), keys, command()).explanation.caps : [], held: [] });
        });
        const stop = untilDisposed(() => {
          unwatch();
          session = undefined;
          capsLock = undefined;
          clearTimeout(tapTimer);
          release();
          store.set(IDLE);
          resolve(null);
        });
        session = {
          ...options,
          end(keys) {
            resolve(keys);
            stop();
          },
        };
        store.set({ ...IDLE, listening: true });
      });
    },
  };
}
