import { cp, mkdir, readdir, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'rolldown';
import { root } from '../../scripts/command.mjs';

const appsFolder = join(root, 'e2e/apps');
const isScript = (file: string): boolean => /\.tsx?$/.test(file);

/** `main.ts` and `*preload.ts` run under Electron's Node; any other entry is a page's script. */
async function bundleEntry(input: string, name: string, folder: string): Promise<void> {
  const isMain = name === 'main';
  const forElectron = isMain || name.endsWith('preload');
  await build({
    input,
    cwd: root,
    // A sandboxed preload cannot require Node's modules, so only main may leave them out of its bundle.
    platform: isMain ? 'node' : 'browser',
    external: forElectron ? ['electron', 'native-keymap'] : [],
    // No path mapping: `keywright` resolves through the package's own `exports`, to its build.
    tsconfig: false,
    resolve: { mainFields: isMain ? ['module', 'main'] : ['browser', 'module', 'main'] },
    moduleTypes: { '.css': 'text' },
    // The package's `sideEffects` list would make the bundler drop a test app's bare imports of its own files.
    plugins: [
      {
        name: 'keep-app-files',
        transform: (_, id) => (id.startsWith(appsFolder) ? { moduleSideEffects: true } : null),
      },
    ],
    transform: { target: ['node18', 'chrome114'] },
    onLog(level, log, handle) {
      // The React entry starts with "use client", which means nothing here.
      if (log.code === 'MODULE_LEVEL_DIRECTIVE') return;
      if (log.code !== 'UNRESOLVED_IMPORT') return handle(level, log);
      throw new Error(`${log.message}\nIf that is an entry of keywright, run \`npm run build\` first.`);
    },
    output: { file: join(folder, `${name}.js`), format: forElectron ? 'cjs' : 'iife', codeSplitting: false },
  });
}

/**
 * Builds `e2e/apps/<name>` into `folder`. Entries are `main`, `*preload` and `*renderer`; each becomes a `.js` of the
 * same name, and other files are copied. What the app leaves out comes from `e2e/apps/basic`.
 */
export async function bundleApp(name: string, folder: string): Promise<void> {
  const sources = new Map<string, string>();
  for (const app of ['basic', name]) {
    for (const file of await readdir(join(appsFolder, app))) {
      sources.set(file.replace(/\.tsx$/, '.ts'), join(appsFolder, app, file));
    }
  }
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, 'package.json'), JSON.stringify({ name, version: '1.0.0', main: 'main.js' }));
  for (const [file, source] of sources) {
    const entry = /^(main|.*preload|.*renderer)\.ts$/.exec(file)?.[1];
    if (entry) await bundleEntry(source, entry, folder);
    else if (!isScript(file)) await cp(source, join(folder, file), { recursive: true });
  }
}

/** Lets a bundled app find native-keymap, which cannot be bundled. */
export async function linkNativeKeymap(folder: string): Promise<void> {
  await mkdir(join(folder, 'node_modules'));
  await symlink(join(root, 'node_modules/native-keymap'), join(folder, 'node_modules/native-keymap'), 'junction');
}
