import {
  type Binding,
  type Candidate,
  candidatesFor,
  holds,
  isImePress,
  isModifierKey,
  type KeyEventLike,
  type Platform,
  type Press,
  pressOf,
  printKeys,
  type Rule,
  strokeOf,
  tokenOf,
} from '../../../core/src/internal.ts';
import { heightOf } from '../registry/activity.ts';
import type { Resolution, Shortcuts } from '../registry/api.ts';
import { type Internals, internalsOf } from '../registry/internals.ts';
import type { Offer } from '../registry/resolver.ts';

/** One chord that a press can mean. */
export interface TracedChord {
  readonly keys: string;
  /** Why the press can mean it. */
  readonly why: string;
  /** The commands bound to it, and what became of each. */
  readonly commands: readonly { readonly id: string; readonly won: boolean; readonly outcome: string }[];
}

/** How a press is resolved, as plain data for a bug report. */
export interface Trace {
  /** The event as it was matched. */
  readonly event: Press & { readonly key: string };
  readonly platform: Platform;
  /** The layout's name, or `null` if there is no layout. */
  readonly layout: string | null;
  readonly matchByTypedKey: boolean;
  /** The chords tried, best first. */
  readonly tried: readonly TracedChord[];
  /** The same as `resolve` gives. */
  readonly result: Resolution | null;
  /** The result and its cause, in a sentence. */
  readonly summary: string;
}

const WHY: Readonly<Record<Rule, string>> = {
  code: 'the physical key',
  named: 'the name of the key',
  position: 'this key on a US keyboard',
  typed: 'what the key types',
  'missing-letter': 'a Latin letter that the layout lacks, on its US key',
  'digit-row': 'the digit on this key',
  altgr: 'what the key types with AltGr or Option',
  'stand-in': 'the US symbol of a key that types no ASCII',
};

/** Explains what a press would do and why, with no effect. */
export function traceKey(shortcuts: Shortcuts, event: KeyEventLike): Trace {
  const internals = internalsOf(shortcuts);
  const corrected = internals.input.correct(event);
  return traceCorrected(internals, corrected ?? event, corrected ? undefined : 'The app ignores this event.');
}

/** Like `traceKey`, for an event that the app has already corrected. */
export function traceCorrected(internals: Internals, event: KeyEventLike, dropped?: string): Trace {
  const { store, catalog, resolver, dispatcher } = internals;
  const keymap = catalog.keymap();
  const stroke = strokeOf(event);
  const ignored = dropped ?? whyIgnored(internals, event);
  const result = ignored ? null : dispatcher.resolve(event);
  const offer = ignored ? null : resolver.offer(event, dispatcher.pending()?.offer.step);
  const depth = offer?.continues ? store.getState().pending.length : 0;
  const reached = offer ? [...offer.step.ends, ...offer.step.nodes.flatMap((node) => [...node.continuing])] : [];
  const winner = offer && (resolver.findLonger(offer) ?? resolver.findEnd(offer))?.binding;

  const commandsOf = ({ token }: Candidate): TracedChord['commands'] =>
    reached
      .filter(({ steps, typed }) => steps[depth] && tokenOf(steps[depth], typed) === token)
      .map((binding) => {
        const won = binding === winner && result !== null;
        const outcome = whyNotReady(internals, binding, offer as Offer) ?? outcomeOf(binding, winner, result);
        return { id: binding.command.id, won, outcome };
      });

  const isPreferred = ({ rule }: Candidate): boolean =>
    rule === 'code' || rule === 'named' || (rule !== 'position') === keymap.matchByTypedKey;
  const tried = (ignored ? [] : candidatesFor(stroke, keymap))
    .map((candidate) => ({ candidate, commands: commandsOf(candidate) }))
    .filter(({ candidate, commands }) => commands.length || isPreferred(candidate))
    .map(({ candidate, commands }) => ({ keys: printKeys([candidate]), why: WHY[candidate.rule], commands }));

  return {
    event: { key: stroke.key, ...pressOf(stroke.code, stroke.mods, stroke.altGr) },
    platform: keymap.platform,
    layout: keymap.layout?.name ?? null,
    matchByTypedKey: keymap.matchByTypedKey,
    tried,
    result,
    summary: ignored ?? summarize(internals, tried, event),
  };
}

function whyIgnored({ store }: Internals, event: KeyEventLike): string | undefined {
  const { ready, paused } = store.getState();
  if ((event.type ?? 'keydown') !== 'keydown') return 'Only a keydown starts a command.';
  if (!event.key && !event.code) return 'The event has neither a key nor a code.';
  if (isImePress(event)) return 'The press belongs to an input method.';
  if (event.defaultPrevented) return 'Something else has already handled the press.';
  if (!ready) return 'The saved shortcuts have not loaded yet.';
  return paused ? 'Shortcuts are paused.' : undefined;
}

function whyNotReady({ store, handlers, resolver }: Internals, binding: Binding, { site }: Offer): string | undefined {
  if (resolver.readyFor(binding, site).length) return undefined;
  const { command } = binding;
  const { layer, when } = command.definition;
  const { layers, context } = store.getState();
  if (command.local === 'menu') return 'that is for the native menu to run';
  if (heightOf(command, layers) < 0) {
    const isPushed = layer === undefined || layers.some(({ name }) => name === layer);
    return isPushed
      ? `the layer "${layers.findLast(({ modal }) => modal)?.name}" blocks it`
      : `its layer "${layer}" is not open`;
  }
  if (!holds(command.when, context)) return `it needs ${when}`;
  const entries = handlers.of(command.id);
  if (!entries.length) return 'nothing handles it right now';
  const enabled = entries.filter((entry) => entry.isEnabled());
  if (!enabled.length) return 'it is disabled';
  const outsideField = { edits: false, path: () => [undefined, ...site.path()] };
  return enabled.some((entry) => entry.reaches(command, outsideField))
    ? 'the key stays in the text field'
    : 'focus is outside the part of the page that handles it';
}

function outcomeOf(binding: Binding, winner: Binding | null | undefined, result: Resolution | null): string {
  if (!result) return 'it does not repeat while the key is held';
  if (binding === winner) return result.action === 'run' ? 'it runs' : 'it waits for its next key';
  return result.action === 'run' ? `"${winner?.command.definition.title}" goes first` : 'it depends on what comes next';
}

function summarize({ catalog }: Internals, tried: readonly TracedChord[], event: KeyEventLike): string {
  const all = tried.flatMap((chord) => chord.commands.map((command) => ({ ...chord, ...command })));
  const chief = all.find(({ won }) => won) ?? all[0];
  if (!chief)
    return isModifierKey(event.key ?? '') ? 'A modifier waits for another key.' : 'No command is bound to this press.';
  const title = catalog.get(chief.id)?.definition.title;
  return `"${title}" has ${chief.keys} (${chief.why}), ${chief.won ? 'and' : 'but'} ${chief.outcome}.`;
}
