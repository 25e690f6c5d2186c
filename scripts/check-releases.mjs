// `npm run check:releases`: programs written for earlier releases, frozen in compat/, still compile against the build.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, relative, resolve } from 'node:path';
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

/** @type {ts.CompilerOptions} */
const OPTIONS = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noImplicitOverride: true,
  // With this, whatever is imported is also used.
  noUnusedLocals: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  target: ts.ScriptTarget.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node'],
};

/** A host that parses each file once for all programs. The types of the DOM, Node and Electron are most of the text. */
function createSharedHost() {
  const host = ts.createCompilerHost(OPTIONS);
  const parse = host.getSourceFile;
  /** @type {Map<string, ts.SourceFile | undefined>} */
  const parsed = new Map();
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (name, ...rest) => {
    if (!parsed.has(name)) parsed.set(name, parse(name, ...rest));
    return parsed.get(name);
  };
  return host;
}

/**
 * The files of each program. The `plain` folders of all releases make one; any other may change the package's types,
 * and so stands alone.
 * @param {string[]} releases
 */
function programFiles(releases) {
  const folders = releases.flatMap(foldersIn);
  const plain = folders.filter((folder) => basename(folder) === 'plain');
  return [plain, ...folders.filter((folder) => !plain.includes(folder)).map((folder) => [folder])]
    .map((group) => group.flatMap((folder) => ts.sys.readDirectory(folder, ['.ts', '.tsx'])))
    .filter((files) => files.length);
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
  const inFiles = ownFiles(program).flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  return [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics(), ...inFiles].map(
    ({ file, start = 0, messageText }) => {
      const place = file && `${relative(root, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`;
      return `${place ?? 'Options'}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    },
  );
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
  const host = createSharedHost();
  const groups = programFiles(releases);
  /** @type {ExportNames[]} */
  const lists = releases.map((release) => readJson(join(release, 'exports.json')));
  const reports = [];
  for (const condition of CONDITIONS) {
    const programs = groups.map((files) => ts.createProgram(files, { ...OPTIONS, module: MODULES[condition] }, host));
    const problems = programs.flatMap(typeErrors);
    for (const names of lists) {
      problems.push(
        ...misresolvedEntries(programs, names, condition),
        ...unusedExports(programs, names),
        ...(await missingValues(names, condition)),
      );
    }
    if (problems.length) reports.push(`With \`${condition}\`:\n${[...new Set(problems)].join('\n')}`);
  }
  if (reports.length) {
    throw new Error(
      `${reports.join('\n\n')}\n\nThis build breaks an earlier release. Mend the package, not the frozen program.`,
    );
  }
  const labels = releases.map((release) => basename(release)).join(', ');
  console.log(`The programs of ${labels} use every export, and compile with \`import\` and with \`require\`.`);
});
