import type { Input } from 'electron';
import {
  admit,
  type Binding,
  createMachine,
  decide,
  type Focus,
  forecast,
  isModifierKey,
  type KeyDown,
  type KeyEventLike,
  type Keymap,
  keyDownOf,
  lacksKeyDown,
  type ReadyHandler,
  type Situation,
  type Stroke,
  situationWith,
} from '../../../../core/src/internal.ts';
import { eventOf, usesAltGr } from './input.ts';

/** The host page, as main knows it. */
export interface Host {
  keymap(): Keymap;
  situation(): Situation;
  /** Whether it last reported a sequence under way. */
  isPending(): boolean;
  /** The host is to pass over the commands in `except`. */
  send(event: KeyEventLike, except?: readonly string[]): void;
  /** Set if there is no page. Returns whether a handler of main's took the binding. */
  readonly run?: ((binding: Binding) => boolean) | undefined;
}

/** The adapter of the input machine for an embedded page. It decides at once which keys go to one host, and sends them. */
export interface Router {
  /** Returns whether the host took the key, which must then be kept from the embedded page unless that `hasSeen` it. */
  keydown(input: Input, focus: Focus, hasSeen?: boolean): boolean;
  /** Returns whether the release must be kept from the embedded page. */
  keyup(input: Input): boolean;
  /** Whether `keydown` would take the key. It has no effect. */
  wants(input: Input, focus: Focus): boolean;
  isWaiting(): boolean;
  /** The host has reported its status. */
  hear(): void;
  /** The user has clicked in the embedded page. */
  click(): void;
  /** Ends the sequence and the holds that began in the embedded page. */
  blur(): void;
}

/** How long after a step the host's silence, or its report of no sequence, may be older than that step. */
const UNANSWERED_MS = 1000;
const STALE_MS = 250;
/** Longer than any OS waits to repeat a key: after so much silence, a keyup was lost. */
const QUIET_MS = 2000;

/** Stands for what stays with the embedded page. It runs nothing, but ends a sequence or a tap as that would. */
const OTHER_KEY: KeyEventLike = { type: 'keydown', key: 'Unidentified' };

type Press = KeyDown<ReadyHandler>;

const keyupOf = ({ event }: Press): KeyEventLike => ({ ...event, type: 'keyup', repeat: false });

/** The commands at these steps that the embedded page keeps the key from. The host cannot tell: its focus is elsewhere. */
function keptAt(keymap: Keymap, { situation }: Press, steps: readonly Stroke[]): string[] {
  const { ends, longer, firstPress } = keymap.match(steps);
  const isKept = (binding: Binding): boolean =>
    /^(embedded|control|.*field.*)$/.test(`${admit(binding, situation, firstPress)}`);
  return [...ends, ...longer].filter(isKept).map(({ command }) => command.id);
}

export function createRouter(host: Host): Router {
  /** The host times a sequence out. Main follows the steps too, as they can come faster than the host's reports. */
  let lastStep = { at: 0, grace: 0 };
  /** The key that an input method has just taken, while it is down. */
  let imeKey: string | undefined;
  let lastFocus: Focus = {};
  let quiet: ReturnType<typeof setTimeout> | undefined;
  /** The presses that the embedded page has had, and whose releases it needs. */
  const seen = new WeakSet<Press>();

  const machine = createMachine<ReadyHandler>({
    keymap: host.keymap,
    // A page's own machine runs the command, once it has the key.
    offer: ({ contender, press }) =>
      press.isRepeat || (host.run?.(contender.binding) ?? true) ? contender.handlers[0] : undefined,
    obey(order) {
      if (order.type === 'wait') lastStep = { at: performance.now(), grace: UNANSWERED_MS };
      if (order.type === 'release' && order.event) host.send(keyupOf(order.key));
    },
  });
  const isBusy = (): boolean => Boolean(machine.state.sequence || machine.state.down.length);
  const downKey = ({ code, key }: Input): Press | undefined =>
    machine.state.down.find((down) => down.key.keyId === (code || key))?.key;

  const release = (event: KeyEventLike): void =>
    void machine.hear({ type: 'keyup', reported: event, event, focus: {} });
  const releaseLost = (): void => {
    for (const { key } of machine.state.down) if (!isModifierKey(key.stroke.key)) release(keyupOf(key));
  };
  const awaitKeyups = (): void => {
    clearTimeout(quiet);
    if (machine.state.down.length) quiet = setTimeout(releaseLost, QUIET_MS);
  };

  const pressOf = (input: Input, focus: Focus): Press => {
    const event = { ...eventOf(input), type: 'keydown' };
    const press = keyDownOf(event, situationWith(host.situation(), { focus }));
    // Hangul sends the Escape that ends a composition once more. Main gets no times to tell it by, only the order.
    const isText = press.prior || (event.key === 'Escape' && event.code === imeKey) || usesAltGr(input, host.keymap());
    return isText ? { ...press, prior: 'composition' } : press;
  };
  /** The focus of a first step holds for the rest of its sequence, and that of a press for its repeats. */
  const sequelOf = (input: Input): { press: Press; steps: readonly Stroke[] } | undefined => {
    const earlier = (input.isAutoRepeat && downKey(input)) || machine.state.sequence?.press;
    const press = earlier && pressOf(input, earlier.situation.focus);
    if (!press || press.isRepeat) return press && { press, steps: [press.stroke] };
    const decision = decide(host.keymap(), machine.state, press);
    return decision && 'steps' in decision && decision.steps.length > 1 ? { press, steps: decision.steps } : undefined;
  };

  const keydown: Router['keydown'] = (input, focus, hasSeen) => {
    const isOver = !host.isPending() && performance.now() - lastStep.at >= lastStep.grace;
    if (isOver) machine.hear({ type: 'timeout' });
    const known = downKey(input);
    if (known && !input.isAutoRepeat) release(keyupOf(known));

    const sequel = sequelOf(input);
    const press = sequel?.press ?? pressOf(input, focus);
    const wasBusy = isBusy();
    const { isTaken, prevents } = machine.hear(press);
    if (hasSeen) seen.add(press);
    else lastFocus = focus;
    imeKey = input.key === 'Process' ? input.code : undefined;
    awaitKeyups();
    // The host has its own handlers to ask, for as long as a key that it got is down.
    const isForHost = isTaken || prevents || Boolean(known && press.isRepeat);
    if (isForHost) host.send(press.event, keptAt(host.keymap(), press, sequel?.steps ?? [press.stroke]));
    else if (wasBusy && !press.isRepeat && !machine.state.sequence) host.send(OTHER_KEY);
    // The embedded page needs a modifier too, even one that is bound by itself.
    return isForHost && !isModifierKey(input.key);
  };

  return {
    keydown,
    keyup(input) {
      const event = eventOf(input);
      if (lacksKeyDown(host.keymap(), event, machine.state)) keydown(input, lastFocus);
      const known = downKey(input);
      release(event);
      imeKey = undefined;
      awaitKeyups();
      return known !== undefined && !seen.has(known) && !isModifierKey(input.key);
    },
    wants: (input, focus) => forecast(host.keymap(), machine.state, pressOf(input, focus)).isTaken,
    isWaiting: () => machine.state.sequence !== undefined,
    hear() {
      if (host.isPending()) lastStep.grace = STALE_MS;
    },
    click() {
      if (isBusy()) host.send(OTHER_KEY);
      machine.hear({ type: 'click' });
    },
    blur() {
      clearTimeout(quiet);
      if (isBusy()) host.send({ type: 'blur' });
      machine.hear({ type: 'blur' });
    },
  };
}
