import type { Input } from 'electron';
import {
  createMachine,
  isModifierKey,
  type KeyDown,
  type KeyEventLike,
  type Keymap,
  keyDownOf,
  lacksKeyDown,
  type ReadyHandler,
  type Situation,
  situationWith,
} from '../../../../core/src/internal.ts';
import { eventOf, usesAltGr } from './input.ts';

/** The host page, as main knows it. */
export interface Host {
  keymap(): Keymap;
  situation(): Situation;
  /** Whether it last reported a sequence under way. */
  isPending(): boolean;
  send(event: KeyEventLike): void;
}

/** The adapter of the input machine for an embedded page. It decides at once which keys go to the host, and sends them. */
export interface Router {
  /** Returns whether the key must be kept from the embedded page. */
  route(input: Input): boolean;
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

const keyupOf = ({ event }: KeyDown<unknown>): KeyEventLike => ({ ...event, type: 'keyup', repeat: false });

export function createRouter(host: Host, reserved: ReadonlySet<string>): Router {
  /** The host times a sequence out. Main follows the steps too, as they can come faster than the host's reports. */
  let lastStep = { at: 0, grace: 0 };
  /** The key that an input method has just taken, while it is down. */
  let imeKey: string | undefined;
  let quiet: ReturnType<typeof setTimeout> | undefined;

  const machine = createMachine<ReadyHandler>({
    keymap: host.keymap,
    // The host's own machine runs the command, once it has the key.
    offer: ({ contender }) => contender.handlers[0],
    obey(order) {
      if (order.type === 'wait') lastStep = { at: performance.now(), grace: UNANSWERED_MS };
      if (order.type === 'release' && order.event) host.send(keyupOf(order.key));
    },
  });
  const isBusy = (): boolean => Boolean(machine.state.sequence || machine.state.down.length);
  const downKey = (code: string): KeyDown<unknown> | undefined =>
    machine.state.down.find(({ key }) => key.keyId === code)?.key;

  const keyup = (event: KeyEventLike): void => void machine.hear({ type: 'keyup', reported: event, event, focus: {} });
  const releaseLost = (): void => {
    for (const { key } of machine.state.down) if (!isModifierKey(key.stroke.key)) keyup(keyupOf(key));
  };

  const keydown = (input: Input, event: KeyEventLike): boolean => {
    const isOver = !host.isPending() && performance.now() - lastStep.at >= lastStep.grace;
    if (isOver) machine.hear({ type: 'timeout' });
    const known = downKey(input.code || input.key);
    if (known && !event.repeat) keyup(keyupOf(known));

    const press = keyDownOf(event, situationWith(host.situation(), { focus: { reserved } }));
    // Hangul sends the Escape that ends a composition once more. Main gets no times to tell it by, only the order.
    const isText = press.prior || (event.key === 'Escape' && event.code === imeKey) || usesAltGr(input, host.keymap());
    const wasBusy = isBusy();
    const { isTaken, prevents } = machine.hear(isText ? { ...press, prior: 'composition' } : press);
    // The host has a sequence to follow, and its own handlers to ask, for as long as a key that it got is down.
    const isForHost = isTaken || prevents || Boolean(known && event.repeat);
    if (isForHost) host.send(event);
    else if (wasBusy && !event.repeat && !machine.state.sequence) host.send(OTHER_KEY);
    // The embedded page needs a modifier too, even one that is bound by itself.
    return isForHost && !isModifierKey(input.key);
  };

  return {
    route(input) {
      const event = eventOf(input);
      const isUp = event.type === 'keyup';
      if (isUp && lacksKeyDown(host.keymap(), event, machine.state)) keydown(input, { ...event, type: 'keydown' });
      const isKept = isUp
        ? Boolean(downKey(input.code || input.key)) && !isModifierKey(input.key)
        : keydown(input, event);
      if (isUp) keyup(event);
      imeKey = !isUp && event.key === 'Process' ? event.code : undefined;
      clearTimeout(quiet);
      if (machine.state.down.length) quiet = setTimeout(releaseLost, QUIET_MS);
      return isKept;
    },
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
