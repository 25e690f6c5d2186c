import {
  admit,
  type Binding,
  type Candidate,
  type Chord,
  candidatesFor,
  embeddedNote,
  isGlobal,
  isModifierKey,
  KEPT_REASONS,
  type KeyEventLike,
  type Keymap,
  type Platform,
  type Press,
  pressOf,
  printKeys,
  type Stroke,
  say,
  situationWith,
  strokeOf,
  titleOf,
  tokenOf,
  whereKept,
  wordsIn,
} from '../../../core/src/internal.ts';
import type { LostKey } from '../dispatch/lost-keys.ts';
import type { Preview, Resolution } from '../dispatch/preview.ts';
import type { Shortcuts } from '../registry/api.ts';
import { backendOf, keymapOf, listeningOf } from '../registry/parts.ts';
import { type AppPreview, previewInApp } from './homes.ts';
import { describeObstacle } from './obstacle.ts';
import { describeTaker, earlierLoss, lossSoFar, type TracedTaker } from './trace-lost.ts';
import {
  MEANING_REASONS,
  OUTCOME_REASONS,
  type OutcomeReason,
  SUMMARY_REASONS,
  type SummaryReason,
} from './trace-reasons.ts';
import { type Attempt, isKeptInFields, type TracedVerdict, verdictOn } from './trace-verdict.ts';

/** One chord that a press can mean. */
export interface TracedChord {
  readonly keys: string;
  /** Why the press can mean it. */
  readonly why: string;
  /** The commands bound to it, and what became of each. `title` is the binding's own, if it has one. */
  readonly commands: readonly {
    readonly id: string;
    readonly title?: string;
    readonly won: boolean;
    readonly outcome: string;
  }[];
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
  /** The same as `resolve` gives in the page where the command is handled. */
  readonly result: Resolution | null;
  /** The result and its cause, in a sentence. */
  readonly summary: string;
  /** The same for a person who does not program. Absent if the press was not looked up, as while shortcuts are paused. */
  readonly verdict?: TracedVerdict;
  /** Where else focus could be for the page to keep this press from its command, a sentence each. */
  readonly exceptions?: readonly string[];
  /** The element that took this press from its command, or else the last one that took the same keys. */
  readonly takenBy?: TracedTaker;
}

/** Explains what a press would do and why, with no effect. */
export function traceKey(shortcuts: Shortcuts, event: KeyEventLike): Trace {
  const corrected = listeningOf(shortcuts).input.correct(event);
  if (!corrected) return describePreview(shortcuts, event, null);
  const preview = previewInApp(shortcuts, corrected);
  return describePreview(shortcuts, corrected, preview, lossSoFar(shortcuts, corrected, event, preview));
}

/**
 * The trace of an event that has been previewed. With no preview, the app has dropped the event. With `loss`, an
 * element has taken it.
 */
export function describePreview(
  shortcuts: Shortcuts,
  event: KeyEventLike,
  preview: AppPreview | null,
  loss?: LostKey,
): Trace {
  const keymap = keymapOf(shortcuts);
  const stroke = strokeOf(event);
  const ignored = whyIgnored(preview);
  const taker = loss && describeTaker(shortcuts, loss, false);
  const isLookedUp = preview && (taker || !ignored);
  const { tried, chief } = isLookedUp ? chordsTried(shortcuts, stroke, preview, taker) : { tried: [] };
  const result = taker ? null : (preview?.result ?? null);
  const exceptions = preview && result ? exceptionsTo(shortcuts, preview) : [];
  const earlier = preview && !taker && !ignored && earlierLoss(shortcuts, bindingsAt(keymap, stroke, preview));
  const takenBy = earlier ? describeTaker(shortcuts, earlier, true) : taker;
  const goesOn = !taker && Boolean(preview?.state.sequence);
  const hasVerdict = isLookedUp && (chief || !isModifierKey(stroke.key));
  return {
    event: { key: stroke.key, ...pressOf(stroke.code, stroke.mods, stroke.altGr) },
    platform: keymap.platform,
    layout: keymap.layout?.name ?? null,
    matchByTypedKey: keymap.matchByTypedKey,
    tried,
    result,
    summary:
      taker?.message ??
      say(wordsIn(keymap.locale, 'traceSummaries', SUMMARY_REASONS), ignored ?? summarize(keymap, tried, stroke)),
    ...(hasVerdict && { verdict: verdictOn(keymap, chief, { goesOn, wasTaken: Boolean(earlier) }) }),
    ...(exceptions.length > 0 && { exceptions }),
    ...(takenBy && { takenBy }),
  };
}

/** The bindings that a press starts. A later step of a sequence goes ahead of any element. */
function bindingsAt(keymap: Keymap, stroke: Stroke, { decision }: Preview): Binding[] {
  if ('steps' in decision && decision.steps.length > 1) return [];
  const { ends, longer } = keymap.match([stroke]);
  return [...ends, ...longer];
}

/** The binding that runs, or that is waited for. */
function winnerOf({ decision, result }: Preview): Binding | undefined {
  if (decision.action === 'nothing') return undefined;
  return (decision.action === 'wait' && result?.action !== 'run' ? decision.ending : decision.first)?.binding;
}

function exceptionsTo(shortcuts: Shortcuts, preview: AppPreview): string[] {
  const winner = winnerOf(preview);
  if (!winner) return [];
  const keymap = keymapOf(shortcuts);
  const words = wordsIn(keymap.locale, 'keptKeys', KEPT_REASONS);
  const home = preview.homes.of(winner.command.id);
  return [
    home.window && !isGlobal(winner) ? words['other-window']() : undefined,
    ...whereKept(keymap, winner, home.handlersOf(winner.command.id)).map((reason) => say(words, reason)),
    embeddedNote(keymap, winner, backendOf(shortcuts).app.known.embedded),
  ].filter((sentence) => sentence !== undefined);
}

/** Why no binding was even looked at. */
function whyIgnored(preview: Preview | null): SummaryReason | undefined {
  if (!preview) return { code: 'dropped' };
  if (preview.decision.action !== 'nothing') return undefined;
  const { reason } = preview.decision;
  return reason === 'no-contender' || reason === 'between-steps' || reason === 'reserved' || reason === 'inactive'
    ? undefined
    : { code: reason };
}

/** The chords that a press can mean, and the binding that it is mainly about. */
function chordsTried(
  shortcuts: Shortcuts,
  stroke: Stroke,
  preview: AppPreview,
  taker?: TracedTaker,
): { tried: TracedChord[]; chief?: Attempt } {
  const { homes, decision, result } = preview;
  const keymap = keymapOf(shortcuts);
  const isBetweenSteps = decision.action === 'nothing' && decision.reason === 'between-steps';
  const steps = 'steps' in decision ? decision.steps : [stroke];
  const { ends, longer, firstPress } = keymap.match(isBetweenSteps ? [] : steps);
  const winner = winnerOf(preview);
  const meanings = wordsIn(keymap.locale, 'traceMeanings', MEANING_REASONS);
  const outcomes = wordsIn(keymap.locale, 'traceOutcomes', OUTCOME_REASONS);

  const attempts: Attempt[] = [];
  const commandsAtChord = ({ token }: Candidate): TracedChord['commands'] =>
    [...ends, ...longer]
      .filter((binding) => tokenOf(binding.steps[steps.length - 1] as Chord, binding.typed) === token)
      .map((binding) => {
        const home = homes.of(binding.command.id);
        const handlers = home.handlersOf(binding.command.id);
        const situation = situationWith(home.situation, { focus: preview.situation.focus });
        const admitted = admit(binding, situation, firstPress);
        const isKept =
          typeof admitted !== 'string' && !situation.focus.field && isKeptInFields(binding, admitted, firstPress);
        const outcome: OutcomeReason =
          typeof admitted === 'string'
            ? describeObstacle(shortcuts, admitted, binding, situation, firstPress.fieldUse, handlers)
            : taker
              ? { code: 'taken', element: taker.element }
              : describeContest(binding, winner, result, isKept);
        const isComplete = binding.steps.length === steps.length;
        attempts.push({
          binding,
          outcome,
          isComplete,
          isKept,
          handlers: typeof admitted === 'string' ? handlers : admitted,
        });
        return {
          id: binding.command.id,
          ...(binding.entry?.title && { title: binding.entry.title }),
          won: binding === winner && result !== null && !taker,
          outcome: say(outcomes, outcome),
        };
      });

  const isPreferred = ({ rule }: Candidate): boolean =>
    rule === 'code' || rule === 'named' || (rule !== 'position') === keymap.matchByTypedKey;
  const tried = candidatesFor(stroke, keymap).flatMap((candidate) => {
    const commands = commandsAtChord(candidate);
    if (!commands.length && !isPreferred(candidate)) return [];
    return { keys: printKeys([candidate]), why: meanings[candidate.rule](), commands };
  });
  // Of `g` and `g d`, the press is mainly about `g`, though it waits.
  const ahead = (decision.action !== 'nothing' && decision.first?.binding) || winner;
  return { tried, chief: attempts.find(({ binding }) => binding === ahead) ?? attempts[0] };
}

function describeContest(
  binding: Binding,
  winner: Binding | undefined,
  result: Resolution | null,
  isKept: boolean,
): OutcomeReason {
  if (!result || !winner) return { code: 'no-repeat' };
  if (binding === winner) return { code: result.action === 'wait' ? 'waits' : isKept ? 'outside-fields' : 'runs' };
  return result.action === 'run' ? { code: 'outranked', title: titleOf(winner) } : { code: 'undecided' };
}

function summarize(keymap: Keymap, tried: readonly TracedChord[], stroke: Stroke): SummaryReason {
  const all = tried.flatMap(({ keys, why, commands }) => commands.map((command) => ({ keys, why, ...command })));
  const chief = all.find(({ won }) => won) ?? all[0];
  if (!chief) return { code: isModifierKey(stroke.key) ? 'modifier' : 'unbound' };
  return {
    ...chief,
    code: chief.won ? 'won' : 'lost',
    title: chief.title ?? keymap.require(chief.id).definition.title,
  };
}
