import { getOrCreate, type MatchMode, type Platform } from '../../../core/src/internal.ts';
import type { Finding, Occurrence } from '../audit.ts';
import { layoutIds } from '../bundled-layouts.ts';
import { PLATFORMS } from '../get-layout.ts';
import type { Subject } from '../subjects.ts';
import { hasOwnLayout } from '../system-layouts.ts';
import type { Accepted } from './baseline-file.ts';

/** What a run looked at. It says nothing about the rest of a baseline. */
export interface Scope {
  readonly subjects: readonly Subject[];
  readonly modes: readonly MatchMode[];
  readonly preset: string | undefined;
  readonly errorsOnly: boolean;
}

type Fault = Omit<Accepted, 'on'>;

/** Layouts, by platform and mode. */
type LayoutsBySetup = Map<string, Set<string>>;

/** Faults by name, and where each holds. */
type Ledger = Map<string, { fault: Fault; setups: LayoutsBySetup }>;

/** Titles and labels are left out, so that rewording makes no finding new. */
function nameOf({ id, keys, when, preset, kind, winner, severity }: Fault): string {
  return JSON.stringify([id, keys, when, preset, kind, winner?.id, winner?.keys, severity]).normalize();
}

const setupOf = ({ platform, mode }: Pick<Occurrence, 'platform' | 'mode'>): string => `${platform} ${mode}`;

/** A dump goes by its path, which is to be the same on every machine. */
const portable = (layout: string): string =>
  /[\\/]/.test(layout) ? layout.replaceAll('\\', '/').replace(/^\.\//, '') : layout;

const layoutsAt = (setups: LayoutsBySetup, setup: string): Set<string> => getOrCreate(setups, setup, () => new Set());

const setupsIn = (ledger: Ledger, fault: Fault): LayoutsBySetup =>
  getOrCreate(ledger, nameOf(fault), () => ({ fault, setups: new Map() })).setups;

/** Returns what `all` stands for at a place. */
function createAll(): (setup: string) => readonly string[] {
  const bundledByPlatform = new Map(
    PLATFORMS.map((platform) => [platform, layoutIds().filter((id) => hasOwnLayout(id, platform))]),
  );
  return (setup) => bundledByPlatform.get(setup.split(' ')[0] as Platform) ?? [];
}

function ledgerOfEntries(entries: readonly Accepted[]): Ledger {
  const allAt = createAll();
  const ledger: Ledger = new Map();
  for (const { on, ...fault } of entries) {
    for (const [setup, names] of Object.entries(on)) {
      const layouts = layoutsAt(setupsIn(ledger, fault), setup);
      for (const name of names) for (const id of name === 'all' ? allAt(setup) : [name]) layouts.add(id);
    }
  }
  return ledger;
}

/** Sorted by code unit, which no locale changes. */
function entriesOfLedger(ledger: Ledger): Accepted[] {
  const allAt = createAll();
  const byName = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);
  return [...ledger].sort(byName).flatMap(([, { fault, setups }]) => {
    const lists = [...setups].sort(byName).flatMap(([setup, layouts]) => {
      const all = allAt(setup);
      if (!all.every((id) => layouts.has(id))) return layouts.size ? [[setup, [...layouts].sort()]] : [];
      const bundled = new Set(layouts.size > all.length ? all : layouts);
      return [[setup, ['all', ...[...layouts].filter((id) => !bundled.has(id)).sort()]]];
    });
    return lists.length ? { ...fault, on: Object.fromEntries(lists) } : [];
  });
}

function faultOf({ id, keys, when, severity, kind, winner }: Finding, { preset }: Scope): Fault {
  return { id, keys, when, preset, severity, kind, winner };
}

function addFindings(ledger: Ledger, findings: readonly Finding[], scope: Scope): Ledger {
  for (const finding of findings) {
    const setups = setupsIn(ledger, faultOf(finding, scope));
    for (const each of finding.occurrences) layoutsAt(setups, setupOf(each)).add(portable(each.layout));
  }
  return ledger;
}

/** Calls `visit` for each accepted layout that the run looked at. */
function forEachChecked(
  ledger: Ledger,
  scope: Scope,
  visit: (name: string, setup: string, layout: string) => void,
): void {
  const checked: LayoutsBySetup = new Map();
  for (const { id, layout } of scope.subjects) {
    for (const mode of scope.modes)
      layoutsAt(checked, setupOf({ platform: layout.dump.platform, mode })).add(portable(id));
  }
  for (const [name, { fault, setups }] of ledger) {
    if (fault.preset !== scope.preset || (scope.errorsOnly && fault.severity !== 'error')) continue;
    for (const [setup, layouts] of setups) {
      for (const layout of layouts) if (checked.get(setup)?.has(layout)) visit(name, setup, layout);
    }
  }
}

/** The entries that accept the findings of a run. What the run did not look at stays as it was. */
export function updateBaseline(entries: readonly Accepted[], findings: readonly Finding[], scope: Scope): Accepted[] {
  const ledger = ledgerOfEntries(entries);
  forEachChecked(ledger, scope, (name, setup, layout) => ledger.get(name)?.setups.get(setup)?.delete(layout));
  const shown = findings.filter(({ severity }) => severity === 'error' || !scope.errorsOnly);
  return entriesOfLedger(addFindings(ledger, shown, scope));
}

/** The findings as far as they are new, how many are not, and the entries as far as they no longer hold. */
export function compareWithBaseline(
  entries: readonly Accepted[],
  findings: readonly Finding[],
  scope: Scope,
): { fresh: Finding[]; accepted: number; stale: Accepted[] } {
  const known = ledgerOfEntries(entries);
  const fresh = findings.flatMap((finding) => {
    const fault = faultOf(finding, scope);
    // An error that has shrunk to a warning is not new.
    const accepting = [fault.severity, 'error' as const].map((severity) => known.get(nameOf({ ...fault, severity })));
    const occurrences = finding.occurrences.filter(
      (each) => !accepting.some((entry) => entry?.setups.get(setupOf(each))?.has(portable(each.layout))),
    );
    const layouts = [...new Set(occurrences.map(({ layout }) => layout))];
    return occurrences.length ? { ...finding, layouts, occurrences } : [];
  });

  const found = addFindings(new Map(), findings, scope);
  const gone: Ledger = new Map();
  forEachChecked(known, scope, (name, setup, layout) => {
    const entry = known.get(name);
    if (entry && !found.get(name)?.setups.get(setup)?.has(layout))
      layoutsAt(setupsIn(gone, entry.fault), setup).add(layout);
  });
  return { fresh, accepted: findings.length - fresh.length, stale: entriesOfLedger(gone) };
}
