import { createRequire } from 'node:module';
import { join } from 'node:path';
import { npm, run } from '../../scripts/command.mjs';
import { inFolder } from './adopt.ts';

const PLUGIN = '@electron-forge/plugin-webpack@7.11.2';

/** The loaders that Forge's webpack template installs, and what the plugin's configuration imports. */
export const FORGE_TOOLS = {
  '@vercel/webpack-asset-relocator-loader': '1.7.3',
  'node-loader': '2.1.0',
  webpack: '5.114.1',
  'webpack-merge': '5.9.0',
  'html-webpack-plugin': '5.6.8',
  debug: '4.4.3',
};

// The template's two rules, which it gives to main, the preload and the page alike.
const rules = [
  { test: /native_modules[/\\].+\.node$/, use: 'node-loader' },
  {
    test: /[/\\]node_modules[/\\].+\.(m?js|node)$/,
    parser: { amd: false },
    use: { loader: '@vercel/webpack-asset-relocator-loader', options: { outputAssetBase: 'native_modules' } },
  },
];

/**
 * Builds `src` into `.webpack` for production, with the configuration that Forge's own plugin generates. The plugin is
 * unpacked and not installed, since its packager and development server are large and play no part.
 */
export async function buildAsForge(folder: string): Promise<void> {
  const archive = npm(['pack', PLUGIN, '--prefer-offline', '--silent'], inFolder(folder)).trim();
  run('tar', ['-xzf', archive], inFolder(folder));
  const require = createRequire(join(folder, 'package.json'));
  const Generator = require('./package/dist/WebpackConfig.js').default;

  const config = { context: folder, module: { rules } };
  const window = { name: 'main_window', html: './src/index.html', js: './src/renderer.js' };
  const renderer = { config, entryPoints: [{ ...window, preload: { js: './src/preload.js' } }] };
  const generator = new Generator({ mainConfig: { ...config, entry: './src/main.js' }, renderer }, folder, true, 0);
  const configs = [await generator.getMainConfig(), ...(await generator.getRendererConfig(renderer))];
  await new Promise<void>((resolve, reject) => {
    type Stats = { hasErrors(): boolean; toString(preset: string): string };
    require('webpack')(configs, (error: Error | null, stats: Stats) => {
      // Only a bundle's size may draw a warning.
      const report = error ? '' : stats.toString('errors-warnings');
      if (error || stats.hasErrors() || /WARNING in \S*node_modules/.test(report)) reject(error ?? new Error(report));
      else resolve();
    });
  });
}
