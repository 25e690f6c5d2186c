import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = resolve(import.meta.dirname, '../../..');

const APP = `
import { bindKeys, createShortcuts, defineCommands, type Shortcuts } from 'keywright';

declare module 'keywright' {
  interface CommandDefinition {
    plan?: 'free' | 'pro';
  }
}

const commands = defineCommands({
  save: { title: 'Save', description: 'To disk', category: 'File', keywords: ['write'], icon: 'disk', plan: 'pro' },
  open: { title: 'Open', keys: { mac: 'meta+o', default: ['ctrl+o'] } },
});
const plan: 'free' | 'pro' | undefined = commands.save.plan;
// @ts-expect-error An added field is checked,
defineCommands({ a: { title: 'A', plan: 'gold' } });
// @ts-expect-error and an undeclared one is refused.
defineCommands({ a: { title: 'A', colour: 'red' } });

const shortcuts = createShortcuts({ commands });
const everyId: Record<Parameters<typeof shortcuts.run>[0], true> = { save: true, open: true };
shortcuts.on('save', (args: { force: boolean }) => args.force);
bindKeys(shortcuts, 'f2', () => {});
// @ts-expect-error A misspelt id is refused,
shortcuts.on('svae', () => {});
// @ts-expect-error also when the list is a plain object.
createShortcuts({ commands: { save: { title: 'Save' } } }).label('open');

const forPlugIns: Shortcuts = shortcuts;
forPlugIns.register({ lint: { title: 'Lint', plan: 'free' } });
forPlugIns.on('lint', () => {});
`;

test.for(['mts', 'cts'])(
  'in an .%s file, ids are a union and metadata can be extended',
  { timeout: 60_000 },
  (extension, { skip }) => {
    skip(!existsSync(resolve(root, 'dist/index.d.ts')), 'It reads the built types. Run "npm run build".');
    // From inside the package, "keywright" resolves through its own exports.
    const app = resolve(root, `app.${extension}`);
    const options = { strict: true, skipLibCheck: true, types: [], module: ts.ModuleKind.NodeNext };
    const host = ts.createCompilerHost(options);
    host.readFile = (path) => (resolve(path) === app ? APP : ts.sys.readFile(path));
    const errors = ts.getPreEmitDiagnostics(ts.createProgram([app], options, host));
    expect(ts.formatDiagnostics(errors, host)).toBe('');
  },
);
