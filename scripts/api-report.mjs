import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/**
 * A declaration without comments, and without the suffix that the bundler gives a name that is used twice.
 * @param {ts.Node} node
 */
const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, ts.isVariableDeclaration(node) ? 'const ' : '')
    .replace(/\$\d+\b/g, '');

/**
 * Every export of a built package by entry, and then every type that those mention but no entry exports.
 * @param {string} folder
 */
export function describeApi(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = Object.entries(manifest.exports).flatMap(([path, target]) =>
    target.import ? { name: posix.join(manifest.name, path), file: join(folder, target.import.types) } : [],
  );
  const files = entries.map(({ file }) => file);
  const program = ts.createProgram(files, { module: ts.ModuleKind.Preserve, types: [] });
  const checker = program.getTypeChecker();

  /** @param {ts.SourceFile} source */
  const isOwn = (source) =>
    !program.isSourceFileFromExternalLibrary(source) && !program.isSourceFileDefaultLibrary(source);
  /** @type {(symbol: ts.Symbol | undefined) => ts.Declaration[]} */
  const declarationsOf = (symbol) => {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return (target?.declarations ?? []).filter(
      (node) =>
        (ts.isVariableDeclaration(node) || (node.parent && ts.isSourceFile(node.parent))) &&
        isOwn(node.getSourceFile()),
    );
  };

  /** @type {Set<ts.Node>} */
  const reached = new Set();
  const sections = entries.map(({ name, file }) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is missing. Run \`npm run build\` first.`);
    const exported = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
    const nodes = exported.flatMap(declarationsOf);
    for (const node of nodes) reached.add(node);
    return [`// ${name}\n// ${exported.map((symbol) => symbol.name).join('\n// ')}`, ...nodes.map(print)];
  });

  // `declare global` holds the elements' tag names.
  for (const source of program.getSourceFiles().filter(isOwn)) {
    for (const node of source.statements.filter(ts.isModuleDeclaration)) reached.add(node);
  }
  /** @param {ts.Node} node */
  const follow = (node) => {
    for (const found of ts.isIdentifier(node) ? declarationsOf(checker.getSymbolAtLocation(node)) : []) {
      reached.add(found);
    }
    ts.forEachChild(node, follow);
  };
  // A set's iterator also visits what is added meanwhile.
  for (const node of reached) follow(node);
  const shown = new Set(sections.flat());
  const rest = [...new Set([...reached].map(print))].filter((text) => !shown.has(text)).sort();
  return `${[...sections.flat(), '// Tag names, and types that the exports mention but that cannot be imported', ...rest].join('\n\n')}\n`;
}
