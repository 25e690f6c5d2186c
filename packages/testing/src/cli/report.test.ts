import { expect, test, vi } from 'vitest';
import { showProgress } from './progress.ts';
import { formatJson } from './report.ts';

const reportWith = (count) => {
  const layouts = Array.from({ length: count }, (_, index) => `l${index}`);
  const occurrences = layouts.map((layout, index) => ({
    layout,
    platform: 'linux',
    mode: 'typed',
    reason: `r${index % 2}`,
  }));
  return JSON.parse(formatJson({ findings: [{ layouts, occurrences }] })).findings[0];
};

test('only a huge report leaves out repeated occurrences, and it counts them', () => {
  expect(reportWith(5000).occurrences.length).toBe(5000);
  const { layouts, occurrences, omittedOccurrences } = reportWith(100_001);
  expect([layouts.length, occurrences.map(({ layout }) => layout), omittedOccurrences]).toEqual([
    100_001,
    ['l0', 'l1'],
    99_999,
  ]);
});

test('a terminal gets each percent once, and a clear line at the end', ({ onTestFinished }) => {
  vi.stubEnv('TERM', 'xterm');
  onTestFinished(() => void vi.unstubAllEnvs());
  const written = [];
  const show = showProgress({ isTTY: true, write: (text) => written.push(text) });
  for (const done of [500, 501, 1000]) show(done, 1000);
  expect(written).toEqual(['\r\x1b[KChecking layouts: 50%', '\r\x1b[K']);
});
