import {
  argsOf,
  type Commands,
  compileKeymap,
  editingNote,
  getOrCreate,
  isSameAction,
  judgeBinding,
  type Keymap,
  type MatchMode,
  type Platform,
  type Preset,
  parseCommands,
  parsePresets,
  relocateDeadKeys,
  workingBindings,
} from '../../core/src/internal.ts';
import { mistakesInCommands, mistakesInPreset, refuseMistakes } from './bad-entries.ts';
import { layoutIds } from './bundled-layouts.ts';
import { checkPlatform, type LayoutSource } from './get-layout.ts';
import { createSharedJudge } from './shared-judge.ts';
import { type Subject, subjectsFor } from './subjects.ts';

/** Options of `auditKeymap`. */
export interface AuditOptions {
  /** Ids, native-keymap dumps, `'common'` or `'all'`. Default: `'all'`. */
  layouts?: LayoutSource | readonly LayoutSource[];
  /** Default: both, because the user chooses. */
  mode?: MatchMode;
  /** Default: for an id, each system whose own layout is bundled; for a dump, its own. */
  platform?: Platform;
  /** As the option of `createShortcuts`: a command whose dead keys have moved has a key. Default: `false`. */
  relocate?: boolean;
  /** Checks the keys as they are with this preset chosen. */
  preset?: Preset;
}

/** One keyboard on which a finding holds. */
export interface Occurrence {
  /** The id of a bundled layout, or the name of a dump. */
  readonly layout: string;
  /** The layout's name in words. */
  readonly name: string;
  readonly platform: Platform;
  readonly mode: MatchMode;
  /** The binding as it is shown there. */
  readonly label: string;
  readonly reason: string;
  /** Set where Linux's layout stood in for the platform's own. The finding is then a warning, and may be false. */
  readonly standIn?: true;
}

/** One thing that is wrong with one binding, and everywhere that it is. */
export interface Finding<Id extends string = string> {
  /** `error`: the command, with these arguments, is left with no key. `warning`: it still runs, by another binding or in another context. */
  readonly severity: 'error' | 'warning';
  /** No press gives the binding; another command always takes its press; another command, or a text field, takes it in some contexts. */
  readonly kind: 'unreachable' | 'shadowed' | 'overlap';
  readonly id: Id;
  readonly keys: string;
  /** The binding's own, where it has them. */
  readonly when?: string;
  readonly title?: string;
  /** The command that takes the press, and its binding. */
  readonly winner?: { readonly id: Id; readonly keys: string };
  /** The layouts of the occurrences, each once, the widely used ones first. */
  readonly layouts: readonly string[];
  readonly occurrences: readonly Occurrence[];
}

type Fault = Omit<Finding, 'layouts' | 'occurrences'>;

/** A fault as one keyboard shows it. */
interface Sighting extends Pick<Occurrence, 'label' | 'reason'> {
  readonly fault: Fault;
  /** Equal faults have one name. */
  readonly name: string;
}

interface RunOptions extends Pick<AuditOptions, 'relocate' | 'preset'> {
  onProgress?(done: number, total: number): void;
}

/** The bindings that are unreachable or collide on some layout, worst first. Empty if all is well. */
export function auditKeymap<Id extends string>(commands: Commands<Id>, options: AuditOptions = {}): Finding<Id>[] {
  const { layouts = 'all', platform, mode, preset, relocate } = options;
  const subjects = subjectsFor(layouts, platform === undefined ? undefined : checkPlatform(platform));
  const mistakes = [...mistakesInCommands(commands), ...(preset ? mistakesInPreset('preset', preset) : [])];
  // The parser names a single one itself, with its own kind of error.
  if (mistakes.length > 1) refuseMistakes(mistakes);
  return auditSubjects(commands, subjects, modesFor(mode), { preset, relocate }) as Finding<Id>[];
}

export function modesFor(mode: string | undefined): MatchMode[] {
  if (mode === undefined) return ['typed', 'position'];
  if (mode === 'typed' || mode === 'position') return [mode];
  throw new Error(`Unknown mode "${mode}". Use "typed" or "position".`);
}

export function auditSubjects(
  commands: Commands,
  subjects: readonly Subject[],
  modes: readonly MatchMode[],
  options: RunOptions,
): Finding[] {
  const common = new Map(layoutIds('common').map((id, index) => [id, index]));
  const rank = ({ id }: Subject): number => common.get(id) ?? common.size;

  const inspectors = new Map<string, (subject: Subject) => Sighting[][]>();
  const groups = new Map<string, { fault: Fault; layouts: string[]; occurrences: Occurrence[] }>();
  for (const [index, subject] of [...subjects].sort((a, b) => rank(a) - rank(b)).entries()) {
    const { id, layout, standIn } = subject;
    const { platform } = layout.dump;
    for (const mode of modes) {
      const inspect = getOrCreate(inspectors, `${platform} ${mode}`, () =>
        createInspector(commands, subject, mode, options),
      );
      for (const sightings of inspect(subject)) {
        for (const { fault, name, label, reason } of sightings) {
          const group = getOrCreate(groups, name, () => ({ fault, layouts: [], occurrences: [] }));
          const occurrence = { layout: id, name: layout.name || id, platform, mode, label, reason };
          group.occurrences.push(standIn ? { ...occurrence, standIn } : occurrence);
          if (group.layouts.at(-1) !== id) group.layouts.push(id);
        }
      }
    }
    options.onProgress?.(index + 1, subjects.length);
  }

  return [...groups.values()]
    .map(({ fault, layouts, occurrences }) => ({
      finding: { ...fault, layouts: [...new Set(layouts)], occurrences },
      gravity: Number(fault.severity === 'error'),
      onCommon: layouts.filter((id) => common.has(id)).length,
    }))
    .sort(
      (a, b) => b.gravity - a.gravity || b.onCommon - a.onCommon || b.finding.layouts.length - a.finding.layouts.length,
    )
    .map(({ finding }) => finding);
}

/** Compiles the commands once, and gives the faults of each on `first` and on later layouts of its platform. */
function createInspector(
  commands: Commands,
  first: Subject,
  mode: MatchMode,
  { preset, relocate }: RunOptions,
): (subject: Subject) => Sighting[][] {
  const { platform } = first.layout.dump;
  const choices = { presetKeys: preset && parsePresets({ preset }, platform).get('preset') };
  const keyboard = { platform, layout: first.layout, matchByTypedKey: mode === 'typed' };
  let keymap = compileKeymap(keyboard, parseCommands(commands, platform), choices, {
    relocate: relocate && relocateDeadKeys,
  });
  // Stand-ins are never checked beside other layouts.
  const judge = (each: Keymap, id: string): Sighting[] => faultsOf(each, id, first.standIn);
  // Where a dead key moves to depends on the whole layout, so no answer holds for another.
  const judgeAll = relocate
    ? (each: Keymap) => Array.from(each.ids(), (id) => judge(each, id))
    : createSharedJudge(keymap, judge);
  return ({ layout }) => {
    keymap = keymap.successor({ layout }, choices);
    return judgeAll(keymap);
  };
}

function faultsOf(keymap: Keymap, id: string, isStandIn = false): Sighting[] {
  return keymap.bindingsOf(id).flatMap((binding) => {
    const { explanation, rival } = judgeBinding(keymap, binding);
    const note = editingNote(keymap, binding);
    const { status, keys, when, title, label, reason = note ?? '' } = explanation;
    if (status === 'ok' && !rival && !note) return [];
    const stillRuns = workingBindings(keymap, id, argsOf(binding)).some((other) => isSameAction(other, binding));
    const fault: Fault = {
      severity: stillRuns || isStandIn ? 'warning' : 'error',
      kind: status === 'ok' ? 'overlap' : status,
      id,
      keys,
      ...(when && { when }),
      ...(title && { title }),
      ...(rival && { winner: { id: rival.command.id, keys: rival.keys } }),
    };
    return { fault, name: JSON.stringify(fault), label, reason };
  });
}
