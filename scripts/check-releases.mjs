// `npm run check:releases`: programs written for earlier releases, frozen in compat/, still compile against the build.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { main, messageOf, root } from './command.mjs';

/** @typedef {'import' | 'require'} Condition */
/** @typedef {Record<string, { values: string[], types: string[] }>} ExportNames */

/** The module format decides which condition of the package's own `exports` resolves `keywright`. */
const MODULES = { import: ts.ModuleKind.ESNext, require: ts.ModuleKind.CommonJS };
const CONDITIONS = /** @type {const} */ (['import', 'require']);
/** These import Electron, so plain Node cannot load them. */
const ELECTRON_ENTRIES = ['keywright/main', 'keywright/preload'];

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** @param {string} parent */
const foldersIn = (parent) =>
  readdirSync(parent, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? join(parent, entry.name) : [],
  );

/**
 * @param {string} folder
 * @param {Condition} condition
 */
function compile(folder, condition) {
  return ts.createProgram(ts.sys.readDirectory(folder, ['.ts', '.tsx']), {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    noImplicitOverride: true,
    // With this, whatever is imported is also used.
    noUnusedLocals: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    target: ts.ScriptTarget.ES2022,
    module: MODULES[condition],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.ReactJSX,
    types: ['node'],
  });
}

/**
 * The files of the frozen program and of the package. The latter are checked too: a broken declaration reads as `any`.
 * @param {ts.Program} program
 */
const ownFiles = (program) =>
  program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileFromExternalLibrary(file) && !program.isSourceFileDefaultLibrary(file));

/** @param {ts.Program} program */
function typeErrors(program) {
  return ownFiles(program)
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
    .map(({ file, start = 0, messageText }) => {
      const place = file && `${relative(root, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`;
      return `${place ?? 'Options'}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
}

/**
 * Entries whose types did not come from this condition, which would leave it unchecked.
 * @param {ts.Program[]} programs
 * @param {ExportNames} names
 * @param {Condition} condition
 */
function misresolvedEntries(programs, names, condition) {
  const { exports } = readJson(join(root, 'package.json'));
  return Object.keys(names).flatMap((entry) => {
    const types = exports[entry.replace(/^keywright/, '.')]?.[condition]?.types;
    const isRead = types && programs.some((program) => program.getSourceFile(resolve(root, types)));
    return isRead ? [] : `${entry} did not resolve to the "types" that package.json gives for it.`;
  });
}

/**
 * @param {ts.Program[]} programs
 * @param {ExportNames} names
 */
function unusedExports(programs, names) {
  const imports = programs
    .flatMap(ownFiles)
    .flatMap((file) => (file.isDeclarationFile ? [] : file.statements.filter(ts.isImportDeclaration)));
  const used = new Set();
  for (const { moduleSpecifier, importClause } of imports) {
    const bindings = importClause?.namedBindings;
    if (!bindings || !ts.isNamedImports(bindings) || !ts.isStringLiteral(moduleSpecifier)) continue;
    for (const element of bindings.elements) {
      const kind = ts.isTypeOnlyImportDeclaration(element) ? 'type' : 'value';
      used.add(`${kind} ${(element.propertyName ?? element.name).text} of ${moduleSpecifier.text}`);
    }
  }
  return Object.entries(names)
    .flatMap(([entry, { values, types }]) => [
      ...values.map((name) => `value ${name} of ${entry}`),
      ...types.map((name) => `type ${name} of ${entry}`),
    ])
    .flatMap((wanted) => (used.has(wanted) ? [] : `No program uses the ${wanted}.`));
}

/**
 * @param {ExportNames} names
 * @param {Condition} condition
 */
async function missingValues(names, condition) {
  const problems = [];
  for (const [entry, { values }] of Object.entries(names)) {
    if (ELECTRON_ENTRIES.includes(entry)) continue;
    try {
      const loaded = condition === 'import' ? await import(entry) : createRequire(import.meta.url)(entry);
      const missing = values.filter((name) => loaded[name] === undefined);
      problems.push(...missing.map((name) => `${entry} has no ${name} at run time.`));
    } catch (error) {
      problems.push(`${entry} does not load: ${messageOf(error)}`);
    }
  }
  return problems;
}

await main(async () => {
  if (!existsSync(join(root, 'dist'))) throw new Error('dist is missing. Run `npm run build` first.');
  const releases = foldersIn(join(root, 'compat'));
  if (!releases.length) throw new Error('compat has no release to check.');
  for (const release of releases) {
    const label = relative(root, release);
    /** @type {ExportNames} */
    const names = readJson(join(release, 'exports.json'));
    const reports = [];
    for (const condition of CONDITIONS) {
      const programs = foldersIn(release).map((folder) => compile(folder, condition));
      const problems = new Set([
        ...programs.flatMap(typeErrors),
        ...misresolvedEntries(programs, names, condition),
        ...unusedExports(programs, names),
        ...(await missingValues(names, condition)),
      ]);
      if (problems.size) reports.push(`With \`${condition}\`:\n${[...problems].join('\n')}`);
    }
    if (reports.length) {
      throw new Error(
        `${reports.join('\n\n')}\n\nThis build breaks ${label}. Mend the package, not the frozen program.`,
      );
    }
    const count = Object.values(names).flatMap(({ values, types }) => [...values, ...types]).length;
    console.log(`${label} uses all ${count} of its exports, and compiles with \`import\` and with \`require\`.`);
  }
});
