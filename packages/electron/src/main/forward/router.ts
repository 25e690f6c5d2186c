import type { Input } from 'electron';
import {
  amend,
  type Decision,
  isImePress,
  isModifierKey,
  isPassiveKey,
  type KeyEventLike,
  type Keymap,
  keyIdOf,
  type ReadyHandler,
  resolve,
  type Situation,
  type Stroke,
  strokeOf,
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

/** Decides at once which keys of an embedded page go to its host, and sends them. */
export interface Router {
  /** Returns whether the key must be kept from the embedded page. */
  route(input: Input): boolean;
  /** The host has reported its status. */
  hear(): void;
  /** Ends the sequence and the holds that began in the embedded page. */
  blur(): void;
}

/** How long after a step the host's silence, or its report of no sequence, may be older than that step. */
const UNANSWERED_MS = 1000;
const STALE_MS = 250;
/** Longer than any OS waits to repeat a key: after so much silence, a keyup was lost. */
const QUIET_MS = 2000;

/** Stands for a key that stays with the embedded page. It runs nothing, but ends a sequence as that key would. */
const OTHER_KEY: KeyEventLike = { type: 'keydown', key: 'Unidentified' };

export function createRouter(host: Host, reserved: ReadonlySet<string>): Router {
  /** The keys that the host believes to be down. */
  const down = new Map<string | undefined, KeyEventLike>();
  let sequence: { steps: readonly Stroke[]; keymap: Keymap; at: number; grace: number } | undefined;
  /** The key that an input method has just taken, while it is down. */
  let imeKey: string | undefined;
  let quiet: ReturnType<typeof setTimeout> | undefined;

  const release = (event: KeyEventLike): void => {
    if (down.delete(keyIdOf(event))) host.send({ ...event, type: 'keyup', repeat: false });
  };
  const releaseLost = (): void => {
    for (const event of down.values()) if (!isModifierKey(event.key ?? '')) release(event);
  };

  // The host times a sequence out. Main follows the steps itself, as they can come faster than the host's reports.
  const pendingSteps = (keymap: Keymap): readonly Stroke[] =>
    sequence?.keymap === keymap && (host.isPending() || performance.now() - sequence.at < sequence.grace)
      ? sequence.steps
      : [];

  /** What the host would do with this press, if it is for the host at all. */
  const decide = (input: Input, keymap: Keymap): Exclude<Decision<ReadyHandler>, { action: 'nothing' }> | undefined => {
    const event = eventOf(input);
    // Hangul sends the Escape that ends a composition once more. Main gets no times to tell it by, only the order.
    const isResent = event.key === 'Escape' && event.code === imeKey;
    if (isResent || isImePress(event) || usesAltGr(input, keymap)) return undefined;
    const situation = amend(host.situation(), { pending: pendingSteps(keymap), focus: { reserved } });
    const decision = resolve(keymap, situation, strokeOf(event));
    return decision.action === 'nothing' ? undefined : decision;
  };

  const keydown = (input: Input, event: KeyEventLike): boolean => {
    const code = keyIdOf(event);
    const isModifier = isModifierKey(input.key);
    if (event.repeat && down.has(code)) {
      host.send(event);
      return !isModifier;
    }
    // A second press shows that the keyup of the first was lost.
    release(event);
    const keymap = host.keymap();
    const decision = decide(input, keymap);
    if (decision) {
      if (!event.repeat) {
        const { action, steps } = decision;
        sequence = action === 'wait' ? { steps, keymap, at: performance.now(), grace: UNANSWERED_MS } : undefined;
      }
      down.set(code, event);
      host.send(event);
    } else if (
      !event.repeat &&
      (isModifier || isPassiveKey(strokeOf(event)) ? !sequence && down.size : sequence || down.size)
    ) {
      sequence = undefined;
      host.send(OTHER_KEY);
    }
    // The embedded page needs a modifier too, even one that is bound by itself.
    return decision !== undefined && !isModifier;
  };

  const keyup = (event: KeyEventLike): boolean => {
    const wasTaken = down.has(keyIdOf(event)) && !isModifierKey(event.key ?? '');
    release(event);
    // macOS sends no keyup for other keys while Command is down.
    if (event.key === 'Meta' && host.keymap().platform === 'mac') releaseLost();
    return wasTaken;
  };

  return {
    route(input) {
      const event = eventOf(input);
      const isTaken = event.type === 'keyup' ? keyup(event) : keydown(input, event);
      imeKey = event.type === 'keydown' && event.key === 'Process' ? event.code : undefined;
      clearTimeout(quiet);
      if (down.size) quiet = setTimeout(releaseLost, QUIET_MS);
      return isTaken;
    },
    hear() {
      if (sequence && host.isPending()) sequence.grace = STALE_MS;
    },
    blur() {
      clearTimeout(quiet);
      if (sequence || down.size) host.send({ type: 'blur' });
      sequence = undefined;
      down.clear();
    },
  };
}
