import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';

/** Entry files gather a package's rooms, and so import from all of them. */
const ENTRY = /(^|\/)(index|internal|browser)\.ts$/;
const TEST = /\.test\.|\/fixtures\//;
const RELATIVE_IMPORT = /(?:from |import |import\()'(\.[^']+)'/g;

/**
 * The source of every package, by its path from `packages`.
 * @param {string} packages
 * @returns {Map<string, string>}
 */
export function readSources(packages) {
  const paths = readdirSync(packages).flatMap((name) =>
    readdirSync(join(packages, name, 'src'), { recursive: true, encoding: 'utf8' }).map((path) =>
      posix.join(name, 'src', ...path.split(sep)),
    ),
  );
  return new Map(
    paths.filter((path) => /\.tsx?$/.test(path)).map((path) => [path, readFileSync(join(packages, path), 'utf8')]),
  );
}

/**
 * Circles of folders that import each other, each as the imports that make it. Imports of types count, and a subfolder
 * is a folder of its own.
 * @param {Map<string, string>} sources
 * @returns {string[][]}
 */
export function findCircles(sources) {
  /** @type {Map<string, Map<string, string>>} For each folder, the folders that it imports, with one example. */
  const imports = new Map();
  for (const [file, text] of sources) {
    if (ENTRY.test(file) || TEST.test(file)) continue;
    const folder = posix.dirname(file);
    const targets = imports.get(folder) ?? new Map();
    imports.set(folder, targets);
    for (const [, path = ''] of text.matchAll(RELATIVE_IMPORT)) {
      const target = posix.join(folder, path);
      if (posix.dirname(target) !== folder) targets.set(posix.dirname(target), `${file} imports ${target}`);
    }
  }

  /** @type {string[][]} */
  const circles = [];
  const finished = new Set();
  /** @type {(folder: string, above: string[], steps: string[]) => void} */
  const visit = (folder, above, steps) => {
    if (above.includes(folder)) circles.push(steps.slice(above.indexOf(folder)));
    else if (!finished.has(folder)) {
      for (const [next, step] of imports.get(folder) ?? []) visit(next, [...above, folder], [...steps, step]);
      finished.add(folder);
    }
  };
  for (const folder of imports.keys()) visit(folder, [], []);
  return circles;
}
