// `npm run size`: what an app that imports only `createShortcuts` ships. Fails above the budget.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './command.mjs';

const BUDGET = 24_000;

const { outputFiles } = await build({
  stdin: { contents: "export { createShortcuts } from 'keywright';", resolveDir: root },
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
});
const code = outputFiles[0]?.contents ?? new Uint8Array();
const size = gzipSync(code).length;
console.log(`createShortcuts: ${code.length} bytes minified, ${size} gzipped; the budget is ${BUDGET}.`);
if (size > BUDGET) {
  console.error('Over budget. Make the new code a separate function, so that apps which do not use it leave it out.');
  process.exitCode = 1;
}
