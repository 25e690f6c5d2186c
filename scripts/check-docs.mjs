// `npm run check:docs`: type-checks the manual's TypeScript against the built package, and finds exports that it omits.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { codeBlocks } from './code-blocks.mjs';
import { main, root } from './command.mjs';

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith('.md'),
);
// Inside the checkout, `keywright` resolves through the package's own `exports`.
const folder = join(root, '.cache/examples');

/** @type {ts.CompilerOptions} */
const options = {
  strict: true,
  skipLibCheck: true,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node'],
};

// The pages share the parsed typings, which take most of the time.
const host = ts.createCompilerHost(options);
const parse = host.getSourceFile;
/** @type {Map<string, ts.SourceFile | undefined>} */
const parsed = new Map();
/** @type {typeof parse} */
const parseOnce = (file, ...rest) => parsed.get(file) ?? parsed.set(file, parse(file, ...rest)).get(file);
host.getSourceFile = parseOnce;

/**
 * A block that names a file in `apps/` quotes it. That file is type-checked with its app.
 * @param {{ path?: string }} block
 */
const isExcerpt = ({ path }) => Boolean(path?.startsWith('apps/'));

/** @param {string} page */
function staleExcerpts(page) {
  const unindented = (/** @type {string} */ text) => `\n${text.replace(/^ +|\r/gm, '')}\n`;
  return codeBlocks(join(root, page))
    .filter(isExcerpt)
    .filter(({ code, path = '' }) => {
      const quoted = code.slice(code.indexOf('\n') + 1);
      return !unindented(readFileSync(join(root, path), 'utf8')).includes(unindented(quoted));
    })
    .map(({ line, path }) => `${page}:${line}: ${path} does not have these lines.`);
}

/**
 * Each page is a program of its own, since an example may extend the package's types.
 * @param {string} page
 */
function typeErrors(page) {
  const examples = codeBlocks(join(root, page)).filter((block) => /^tsx?$/.test(block.language) && !isExcerpt(block));
  const lines = new Map(
    examples.map(({ language, code, line, path = `line-${line}.${language}` }) => {
      const file = join(folder, page, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, `${code}\nexport {};\n`);
      return [file, line];
    }),
  );
  const program = ts.createProgram([...lines.keys(), join(root, 'scripts/example-names.d.ts')], options, host);
  return [...lines].flatMap(([file, first]) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(resolve(file))).map(({ file, start = 0, messageText }) => {
      const line = first + (file?.getLineAndCharacterOfPosition(start).line ?? 0);
      return `${page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    }),
  );
}

function undocumentedExports() {
  const page = readFileSync(join(root, 'docs/api.md'), 'utf8');
  const names = readFileSync(join(root, 'api.txt'), 'utf8').match(/(?<=^\/\/ )\w+$/gm) ?? [];
  return names.filter((name) => !new RegExp(`\`${name}\\b`).test(page)).map((name) => `docs/api.md omits ${name}.`);
}

await main(() => {
  rmSync(folder, { recursive: true, force: true });
  const problems = [...pages.flatMap(typeErrors), ...pages.flatMap(staleExcerpts), ...undocumentedExports()];
  if (problems.length) throw new Error(problems.join('\n'));
  console.log(`The examples of ${pages.length} pages compile, and docs/api.md names every export.`);
});
