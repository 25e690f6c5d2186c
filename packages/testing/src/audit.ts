import {
  argsOf,
  type Command,
  type Commands,
  compileKeymap,
  isSameAction,
  judgeBinding,
  type Keymap,
  type Layout,
  type MatchMode,
  type Platform,
  type Preset,
  parseCommands,
  parsePresets,
  workingBindings,
} from '../../core/src/internal.ts';
import { layoutIds } from './bundled-layouts.ts';
import { checkPlatform, getLayout, type LayoutSource, PLATFORMS } from './get-layout.ts';

/** Options of `auditKeymap`. */
export interface AuditOptions {
  /** Ids, native-keymap dumps, `'common'` or `'all'`. Default: `'all'`. */
  layouts?: LayoutSource | readonly LayoutSource[];
  /** Default: both, because the user chooses. */
  mode?: MatchMode;
  /** Default: all three for a bundled layout, and its own for a dump. */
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
}

/** One thing that is wrong with one binding, and everywhere that it is. */
export interface Finding<Id extends string = string> {
  /** `error`: the command, with these arguments, is left with no key. `warning`: it still runs, by another binding or in another context. */
  readonly severity: 'error' | 'warning';
  /** No press gives the binding; another command always takes its press; another takes it in some contexts. */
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

/** A layout on one platform. */
export interface Subject {
  readonly id: string;
  readonly layout: Layout;
}

type Fault = Omit<Finding, 'layouts' | 'occurrences'>;

/** The bindings that are unreachable or collide on some layout, worst first. Empty if all is well. */
export function auditKeymap<Id extends string>(commands: Commands<Id>, options: AuditOptions = {}): Finding<Id>[] {
  return auditSubjects(commands, subjectsFor(options), modesFor(options.mode), options) as Finding<Id>[];
}

export function modesFor(mode: string | undefined): MatchMode[] {
  if (mode === undefined) return ['typed', 'position'];
  if (mode === 'typed' || mode === 'position') return [mode];
  throw new Error(`Unknown mode "${mode}". Use "typed" or "position".`);
}

export function subjectsFor({ layouts = 'all', platform }: AuditOptions): Subject[] {
  const platforms = platform === undefined ? PLATFORMS : [checkPlatform(platform)];
  const sources = [layouts]
    .flat()
    .flatMap((source): LayoutSource[] => (source === 'all' || source === 'common' ? layoutIds(source) : [source]));
  if (!sources.length) throw new Error('There are no layouts to check. Name some, or use "common" or "all".');
  return [...new Set(sources)].flatMap((source, index) => {
    if (typeof source === 'string') return platforms.map((each) => ({ id: source, layout: getLayout(source, each) }));
    const layout = getLayout(source, platform);
    return { id: layout.name || `dump ${index + 1}`, layout };
  });
}

export function auditSubjects(
  commands: Commands,
  subjects: readonly Subject[],
  modes: readonly MatchMode[],
  options?: Pick<AuditOptions, 'relocate' | 'preset'>,
): Finding[] {
  const parsed = new Map<Platform, Command[]>(PLATFORMS.map((each) => [each, parseCommands(commands, each)]));
  const common = layoutIds('common');
  const rank = ({ id }: Subject): number => (common.includes(id) ? common.indexOf(id) : common.length);

  const groups = new Map<string, { fault: Fault; occurrences: Occurrence[] }>();
  for (const { id, layout } of [...subjects].sort((a, b) => rank(a) - rank(b))) {
    const { platform } = layout.dump;
    for (const mode of modes) {
      const keymap = compileKeymap(
        { platform, layout, matchByTypedKey: mode === 'typed' },
        parsed.get(platform) ?? [],
        { presetKeys: options?.preset && parsePresets({ preset: options.preset }, platform).get('preset') },
        options,
      );
      for (const { label, reason, ...fault } of faultsOf(keymap)) {
        const key = JSON.stringify(fault);
        const group = groups.get(key) ?? { fault, occurrences: [] };
        group.occurrences.push({ layout: id, name: layout.name || id, platform, mode, label, reason });
        groups.set(key, group);
      }
    }
  }

  const findings = [...groups.values()].map(({ fault, occurrences }) => ({
    ...fault,
    layouts: [...new Set(occurrences.map(({ layout }) => layout))],
    occurrences,
  }));
  const gravity = ({ severity }: Finding): number => Number(severity === 'error');
  const commonCount = ({ layouts }: Finding): number => layouts.filter((id) => common.includes(id)).length;
  return findings.sort(
    (a, b) => gravity(b) - gravity(a) || commonCount(b) - commonCount(a) || b.layouts.length - a.layouts.length,
  );
}

function* faultsOf(keymap: Keymap): Generator<Fault & Pick<Occurrence, 'label' | 'reason'>> {
  for (const id of keymap.ids()) {
    for (const binding of keymap.bindingsOf(id)) {
      const { explanation, rival } = judgeBinding(keymap, binding);
      const { status, keys, when, title, label, reason = '' } = explanation;
      if (status === 'ok' && !rival) continue;
      const stillRuns = workingBindings(keymap, id, argsOf(binding)).some((other) => isSameAction(other, binding));
      yield {
        severity: stillRuns ? 'warning' : 'error',
        kind: status === 'ok' ? 'overlap' : status,
        id,
        keys,
        ...(when && { when }),
        ...(title && { title }),
        ...(rival && { winner: { id: rival.command.id, keys: rival.keys } }),
        label,
        reason,
      };
    }
  }
}
