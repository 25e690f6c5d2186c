// Playwright calls this, which Node 18 lacks. Without it `evaluate` gets no `app` and `close` hangs.
process.getBuiltinModule ??= require;

// The pinned runtime has no default app. This stands in for it: `electron [switches] <folder or script>`.
const { existsSync, readFileSync, statSync } = require('node:fs');
const { dirname, join, resolve } = require('node:path');
const { app } = require('electron');

/** @param {string} path */
function load(path) {
  if (!existsSync(path)) throw new Error(`There is no app at ${path}.`);
  const manifestFile = join(path, 'package.json');
  const manifest = existsSync(manifestFile) ? JSON.parse(readFileSync(manifestFile, 'utf8')) : {};
  // These setters are what Electron's own default app uses; its typings leave them out.
  const internal = /** @type {typeof app & Record<'setAppPath' | 'setVersion', (value: string) => void>} */ (app);
  if (manifest.version) internal.setVersion(manifest.version);
  if (manifest.productName || manifest.name) app.setName(manifest.productName || manifest.name);
  internal.setAppPath(statSync(path).isDirectory() ? path : dirname(path));
  Object.defineProperty(process, 'defaultApp', { value: true, enumerable: true });
  require(path);
}

const args = process.argv.slice(1);
const appPath = args.find((arg) => !arg.startsWith('-'));
try {
  if (appPath) load(resolve(appPath));
  else if (args.includes('--version') || args.includes('-v')) {
    console.log(`v${process.versions.electron}`);
    app.exit(0);
  } else throw new Error('Name the app to run: electron [switches] <folder or script>');
} catch (error) {
  // Left uncaught, this would open a dialog and wait for a click.
  console.error(error);
  app.exit(1);
}
