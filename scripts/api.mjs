// `npm run api`: compares the built package's types with api.txt. `-- --update` records them anew.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeApi } from './api-report.mjs';
import { main, root } from './command.mjs';

await main(() => {
  const file = join(root, 'api.txt');
  const report = describeApi(root);
  const loose = report.split('\n').filter((line) => /\bany\b/.test(line.replace(/"[^"]*"/g, '')));
  if (loose.length) throw new Error(`The public types use \`any\`:\n${loose.join('\n')}`);
  if (process.argv.includes('--update')) return writeFileSync(file, report);

  const recorded = readFileSync(file, 'utf8');
  if (recorded === report) return console.log('The public API is as api.txt records it.');
  /** @type {(sign: string, text: string, other: string) => string[]} */
  const only = (sign, text, other) => {
    const others = new Set(other.split('\n\n'));
    return text.split('\n\n').flatMap((block) => (others.has(block) ? [] : block.replace(/^/gm, sign)));
  };
  throw new Error(
    `The public API differs from api.txt:\n\n${[...only('- ', recorded, report), ...only('+ ', report, recorded)].join('\n\n')}\n\n` +
      'If every program written for the recorded API still works, run `npm run api -- --update`.',
  );
});
