// `npm run check:folders`: folders import in one direction.
import { join } from 'node:path';
import { root } from './command.mjs';
import { findCircles, readSources } from './folder-circles.mjs';

const sources = readSources(join(root, 'packages'));
const circles = findCircles(sources);
for (const circle of circles) console.error(`These imports make a circle of folders:\n  ${circle.join('\n  ')}`);
if (circles.length) process.exitCode = 1;
else console.log(`No circle between the folders of ${sources.size} files.`);
