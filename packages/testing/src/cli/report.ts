import type { MatchMode, Platform } from '../../../core/src/internal.ts';
import type { Finding } from '../audit.ts';
import type { Accepted } from './baseline-file.ts';

/** What a run covered and found. `--json` prints it as it is. */
export interface Report {
  checked: { commands: number; layouts: string[]; platforms: Platform[]; modes: MatchMode[]; preset?: string };
  /** The ids of which a system's own layout is not bundled. They are not checked there, unless `standIns` is set. */
  missingLayouts: Partial<Record<Platform, string[]>>;
  /** Set if that would have left nothing to check, so that Linux's layouts stood in. */
  standIns?: true;
  /** How many findings the baseline accepts, its entries that no longer hold in full, and whether it was written. */
  baseline?: { file: string; accepted: number; stale: Accepted[]; updated: boolean };
  /** How many warnings `--errors-only` left out. */
  hiddenWarnings: number;
  findings: Finding[];
}

const MAX_ROWS = 20;
const MAX_EXAMPLES = 3;
/** This many are about 25 MB of JSON. */
const MAX_OCCURRENCES = 100_000;
const SYSTEMS: Readonly<Record<string, string>> = { mac: 'macOS', windows: 'Windows' };

const someOf = (names: readonly string[]): string =>
  `${names.slice(0, MAX_EXAMPLES).join(', ')}${names.length > MAX_EXAMPLES ? ', …' : ''}`;

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** Pads cells into columns. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = rows[0]?.map((_, column) => width(column)) ?? [];
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

function rowOf({ severity, kind, id, keys, layouts, occurrences }: Finding, { checked }: Report): string[] {
  const listed = (field: 'mode' | 'platform', all: readonly string[], word: string): string => {
    const found = all.filter((value) => occurrences.some((occurrence) => occurrence[field] === value));
    return found.length === all.length && all.length > 1 ? word : found.join(', ');
  };
  const everywhere = layouts.length === checked.layouts.length && layouts.length > MAX_EXAMPLES;
  return [
    severity,
    id,
    keys,
    kind,
    listed('mode', checked.modes, 'both'),
    listed('platform', checked.platforms, 'all'),
    everywhere ? `all ${layouts.length}` : `${layouts.length}: ${someOf(layouts)}`,
  ];
}

function tableOf(report: Report): string[] {
  const shown = report.findings.slice(0, MAX_ROWS);
  const titles = ['LEVEL', 'COMMAND', 'KEYS', 'PROBLEM', 'MODE', 'PLATFORM', 'LAYOUTS'];
  const [head = '', ...rows] = alignColumns([titles, ...shown.map((finding) => rowOf(finding, report))]);
  const indent = ' '.repeat(head.indexOf('COMMAND'));
  const lines = shown.flatMap(({ occurrences: [first] }, index) => [
    rows[index] ?? '',
    `${indent}${first?.name}: ${first?.reason}`,
  ]);
  const more = report.findings.length - shown.length;
  return [head, ...lines, ...(more ? [`… and ${more} more. --json lists them all.`] : []), ''];
}

function gapsOf({ missingLayouts, standIns }: Report): string[] {
  return Object.entries(missingLayouts).map(([platform, ids]) => {
    const system = SYSTEMS[platform];
    const gap = `${system}, whose own layout is not bundled: ${someOf(ids)}${ids.length > MAX_EXAMPLES ? ` (${ids.length})` : ''}.`;
    return standIns
      ? `Linux's layout stood in, with warnings only, for ${gap} Confirm with a dump.`
      : `Not checked on ${gap}`;
  });
}

function baselineNotesOf({ baseline }: Report): string[] {
  if (!baseline) return [];
  const { file, accepted, stale, updated } = baseline;
  if (updated) return [`Wrote ${file}, which accepts ${count(accepted, 'finding')} of this run.`];
  const names = someOf(stale.map(({ id, keys }) => `${id} (${keys})`));
  const note = `Stale in ${file}: ${count(stale.length, 'finding')}, gone or smaller now: ${names}. Run with --update-baseline.`;
  return [`${file} accepts ${count(accepted, 'finding')}.`, ...(stale.length ? [note] : [])];
}

/** The report as JSON. A huge one keeps, of the occurrences that differ only in their layout, the first. */
export function formatJson(report: Report): string {
  const total = report.findings.reduce((sum, { occurrences }) => sum + occurrences.length, 0);
  if (total <= MAX_OCCURRENCES) return JSON.stringify(report, null, 2);
  const findings = report.findings.map((finding) => {
    const seen = new Set<string>();
    const occurrences = finding.occurrences.filter(({ platform, mode, reason }) => {
      const text = `${platform} ${mode} ${reason}`;
      return !seen.has(text) && seen.add(text);
    });
    return { ...finding, occurrences, omittedOccurrences: finding.occurrences.length - occurrences.length };
  });
  return JSON.stringify({ ...report, findings });
}

/** The report as a table, worst first, and a last line that says what was checked. */
export function formatReport(report: Report): string {
  const { checked, findings, hiddenWarnings } = report;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = hiddenWarnings
    ? `${count(hiddenWarnings, 'warning')} not shown`
    : count(findings.length - errors, report.baseline ? 'new warning' : 'warning');
  const none = report.baseline ? 'No new findings' : 'No findings';
  const result =
    findings.length || hiddenWarnings ? `${count(errors, report.baseline ? 'new error' : 'error')}, ${warnings}` : none;
  const modes = checked.modes.map((mode) => (mode === 'typed' ? 'by typed key' : 'by position')).join(' and ');
  const scope = `${count(checked.commands, 'command')} on ${count(checked.layouts.length, 'layout')}`;
  const preset = checked.preset === undefined ? '' : `, with the preset ${checked.preset}`;
  const summary = `${result}: ${scope} (${checked.platforms.join(', ')}), ${modes}${preset}.`;
  return [...(findings.length ? tableOf(report) : []), ...gapsOf(report), ...baselineNotesOf(report), summary].join(
    '\n',
  );
}
