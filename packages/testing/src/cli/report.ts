import type { MatchMode, Platform } from '../../../core/src/internal.ts';
import type { Finding } from '../audit.ts';

/** What a run covered and found. `--json` prints it as it is. */
export interface Report {
  checked: { commands: number; layouts: string[]; platforms: Platform[]; modes: MatchMode[] };
  /** How many warnings `--errors-only` left out. */
  hiddenWarnings: number;
  findings: Finding[];
}

const MAX_ROWS = 20;
const MAX_EXAMPLES = 3;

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
  const examples = `${layouts.slice(0, MAX_EXAMPLES).join(', ')}${layouts.length > MAX_EXAMPLES ? ', …' : ''}`;
  const everywhere = layouts.length === checked.layouts.length && layouts.length > MAX_EXAMPLES;
  return [
    severity,
    id,
    keys,
    kind,
    listed('mode', checked.modes, 'both'),
    listed('platform', checked.platforms, 'all'),
    everywhere ? `all ${layouts.length}` : `${layouts.length}: ${examples}`,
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

/** The report as a table, worst first, and a line that says what was checked. */
export function formatReport(report: Report): string {
  const { checked, findings, hiddenWarnings } = report;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = hiddenWarnings
    ? `${count(hiddenWarnings, 'warning')} not shown`
    : count(findings.length - errors, 'warning');
  const result = findings.length || hiddenWarnings ? `${count(errors, 'error')}, ${warnings}` : 'No findings';
  const modes = checked.modes.map((mode) => (mode === 'typed' ? 'by typed key' : 'by position')).join(' and ');
  const scope = `${count(checked.commands, 'command')} on ${count(checked.layouts.length, 'layout')}`;
  const summary = `${result}: ${scope} (${checked.platforms.join(', ')}), ${modes}.`;
  return [...(findings.length ? tableOf(report) : []), summary].join('\n');
}
