// `npm run record-layouts -- <file.json.gz> [layout…]`: records XKB layouts and their key events in real Electron.
import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { main } from './command.mjs';
import { recordLayout } from './record-layouts/presses.mjs';
import { openRig } from './record-layouts/rig.mjs';
import { listLayouts } from './record-layouts/xkb-list.mjs';

/** @typedef {import('./record-layouts/presses.mjs').Recording} Recording */

const USAGE = `Usage: npm run record-layouts -- <file.json.gz> [layout…]

Records the named layouts, such as "de" or "us-dvorak", or else every layout and variant of xkeyboard-config.
An interrupted run goes on from <file.json.gz>.partial. It needs Linux and \`npm run setup\`.`;

/**
 * What an interrupted run has recorded, one layout a line. A line that was cut short is dropped from the file.
 * @param {string} file
 * @returns {Map<string, Recording>}
 */
function resume(file) {
  if (!existsSync(file)) return new Map();
  const bytes = readFileSync(file);
  truncateSync(file, bytes.lastIndexOf('\n') + 1);
  const lines = bytes.toString().split('\n').slice(0, -1);
  return new Map(lines.map((line) => JSON.parse(line)).map((recording) => [recording.id, recording]));
}

await main(async () => {
  const [path, ...ids] = process.argv.slice(2);
  if (path === '--help') return console.log(USAGE);
  if (!path?.endsWith('.gz')) throw new Error(USAGE);
  if (process.platform !== 'linux') throw new Error('Recording needs Xvfb, setxkbmap and xdotool, which need Linux.');

  const wanted = listLayouts(ids);
  const output = resolve(process.env.INIT_CWD ?? '.', path);
  const partial = `${output}.partial`;
  mkdirSync(dirname(output), { recursive: true });
  const done = resume(partial);

  const rig = await openRig();
  try {
    for (const [index, layout] of wanted.entries()) {
      if (done.has(layout.id)) continue;
      console.log(`${index + 1}/${wanted.length} ${layout.id}`);
      const recording = await recordLayout(rig, layout);
      appendFileSync(partial, `${JSON.stringify(recording)}\n`);
      done.set(layout.id, recording);
    }
  } finally {
    await rig.close();
  }

  writeFileSync(output, gzipSync(JSON.stringify(wanted.map(({ id }) => done.get(id))), { level: 9 }));
  rmSync(partial);
  console.log(`Recorded ${wanted.length} layouts in ${output}.`);
});
