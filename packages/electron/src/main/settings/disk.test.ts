import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { build } from 'rolldown';
import { afterAll, beforeAll, expect, test } from 'vitest';

// Saves c<n>, c<n+1> and so on, and prints each number once its edit is acknowledged.
const WRITER = `
  const { writeSync } = require('node:fs');
  const file = require('./settings-file.cjs').openSettingsFile(process.argv[1], () => {});
  (async () => {
    for (let n = Number(process.argv[2]); ; n++) {
      await file.save({ set: [['c' + n, ['f1']]] });
      writeSync(1, n + '\\n');
    }
  })().catch((error) => writeSync(2, error.message));
`;

let cwd;
beforeAll(async () => {
  cwd = mkdtempSync(join(tmpdir(), 'keywright-disk-'));
  await build({
    input: fileURLToPath(new URL('settings-file.ts', import.meta.url)),
    platform: 'node',
    resolve: { mainFields: ['module', 'main'] },
    output: { file: join(cwd, 'settings-file.cjs'), format: 'cjs' },
  });
});
afterAll(() => rmSync(cwd, { recursive: true }));

const idsIn = (path) => Object.keys(JSON.parse(readFileSync(path, 'utf8')).overrides);
const idsUpTo = (count) => Array.from({ length: count }, (_, index) => `c${index}`);

async function killAfterEach(delays, path) {
  let count = 0;
  for (const ms of delays) {
    const writer = spawn(process.execPath, ['-e', WRITER, path, String(count)], { cwd });
    const closed = once(writer, 'close');
    let output = '';
    writer.stdout.on('data', (chunk) => {
      output += chunk;
    });
    try {
      await once(writer.stdout, 'data', { signal: AbortSignal.timeout(20_000) });
      await delay(ms);
    } finally {
      writer.kill('SIGKILL');
    }
    await closed;
    const acknowledged = Number(output.trim().split('\n').at(-1)) + 1;
    const ids = idsIn(path);
    expect([acknowledged, acknowledged + 1]).toContain(ids.length);
    expect(ids).toEqual(idsUpTo(ids.length));
    count = ids.length;
  }
}

test('a writer killed 200 times leaves a whole file with every acknowledged edit', async () => {
  const delays = fc.sample(fc.noBias(fc.integer({ min: 0, max: 24 })), { seed: 5, numRuns: 200 });
  // Starting a writer takes most of the time, so four files take 50 kills each, side by side.
  const lanes = [0, 50, 100, 150].map((at) => killAfterEach(delays.slice(at, at + 50), join(cwd, `killed-${at}.json`)));
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
}, 240_000);

// A file size limit cuts a write short just as a full disk does. Windows has no `ulimit`.
test.skipIf(process.platform === 'win32')('a write that runs out of room rejects, and the old file stays', () => {
  const path = join(cwd, 'full.json');
  const before = JSON.stringify({ overrides: {}, notes: 'x'.repeat(5000) });
  writeFileSync(path, before);
  const limited = ['-c', 'ulimit -f 2; exec "$@"', 'sh', process.execPath, '-e'];
  const script = `${WRITER}; process.removeAllListeners('SIGXFSZ').on('SIGXFSZ', () => {});`;
  const { stdout, stderr } = spawnSync('sh', [...limited, script, path, '0'], { cwd, timeout: 20_000 });
  expect(`${stdout}${stderr}`).toBe('full.json could not be written. The system does not allow a file of this size.');
  expect(readFileSync(path, 'utf8')).toBe(before);
});
