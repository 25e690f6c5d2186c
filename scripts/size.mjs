// `npm run size`: what an app that imports only `createShortcuts` ships. Fails if it grows past the limit.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './command.mjs';

/** The aim, which is not met; docs/benchmarks.md says why. */
const AIM = 20_000;
/** Just above the present size, so that growth is a decision. */
const LIMIT = 52_000;

const { outputFiles } = await build({
  stdin: { contents: "export { createShortcuts } from 'keywright';", resolveDir: root },
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
});
const code = outputFiles[0]?.contents ?? new Uint8Array();
const size = gzipSync(code).length;
console.log(`createShortcuts: ${code.length} bytes minified, ${size} gzipped; the limit is ${LIMIT}.`);
if (size > AIM) console.log(`That is ${size - AIM} bytes over the aim of ${AIM}.`);
if (size > LIMIT) {
  console.error(
    'Over the limit. Make the new code a separate function, so that apps which do not use it leave it out.',
  );
  process.exitCode = 1;
}
