import { createRequire } from 'node:module';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  type LayoutReport,
  layoutFromNativeKeymap,
  messageOf,
  type NativeKeymapDump,
  type Platform,
} from '../../../../core/src/internal.ts';
import type { Runtime } from '../runtime.ts';
import { codeOf } from '../settings/disk.ts';
import { hidesActiveLayout, hostWayland } from './wayland.ts';
import { xkbName } from './xkb-name.ts';

/** What is used of native-keymap. Its own types are absent wherever it failed to install. */
interface NativeKeymap {
  getKeyMap(): unknown;
  getCurrentKeyboardLayout(): unknown;
  onDidChangeKeyboardLayout(callback: () => void): void;
  isISOKeyboard(): boolean | undefined;
}

/** The platform that this process runs on. */
export const hostPlatform = (): Platform =>
  process.platform === 'darwin' ? 'mac' : process.platform === 'win32' ? 'windows' : 'linux';

// native-keymap has no way to unsubscribe, so one subscription serves the whole life of the process.
let native: NativeKeymap | string | undefined;
let onNativeChange: (() => void) | undefined;

/** Loads native-keymap and subscribes to it, or says why it cannot. */
function loadNative(appPath: string): NativeKeymap | string {
  // `createRequire` hides the module from an app's bundler. That may also empty `import.meta`, or leave the path of
  // the build machine in it, so the app's own folder is the second place to look.
  for (const base of [import.meta.url, join(appPath, 'package.json')]) {
    try {
      const keymap: NativeKeymap = createRequire(base)('native-keymap');
      // The module logs and gives a list when its binary fails to load, and an object in every other case.
      if (Array.isArray(keymap.getKeyMap())) return 'native-keymap is installed, but its binary did not load.';
      keymap.onDidChangeKeyboardLayout(() => onNativeChange?.());
      return keymap;
    } catch (error) {
      if (!/^(MODULE_NOT_FOUND|ERR_INVALID_)/.test(codeOf(error))) return `native-keymap failed: ${messageOf(error)}`;
    }
  }
  return 'native-keymap is not installed.';
}

function readDump(keymap: NativeKeymap): NativeKeymapDump {
  const platform = hostPlatform();
  const dump = { platform, info: keymap.getCurrentKeyboardLayout(), map: keymap.getKeyMap() };
  return platform === 'mac' ? { ...dump, iso: keymap.isISOKeyboard() === true } : dump;
}

function reportOf(dump: NativeKeymapDump): LayoutReport {
  if (hidesActiveLayout(hostWayland(), dump.info)) {
    return { status: 'empty', reason: 'Wayland does not say which of several layouts is active.' };
  }
  const name = dump.platform === 'linux' && xkbName(dump.info);
  const layout = layoutFromNativeKeymap(name ? { ...dump, name } : dump);
  return layout ? { status: 'ok', layout } : { status: 'empty', reason: 'The system reported a layout with no keys.' };
}

/** Calls `onChange` with the OS layout, now and whenever it differs. The app must be ready. Returns its undo. */
export function watchLayout(
  appPath: string,
  { watch }: Pick<Runtime, 'watch'>,
  onChange: (report: LayoutReport) => void,
): () => void {
  native ??= loadNative(appPath);
  const keymap = native;
  if (typeof keymap === 'string') {
    onChange({ status: 'missing', reason: keymap });
    return () => {};
  }

  let last: NativeKeymapDump | undefined;
  const read = (): void => {
    const dump = readDump(keymap);
    if (isDeepStrictEqual(dump, last)) return;
    last = dump;
    onChange(reportOf(dump));
  };
  onNativeChange = read;
  // On X11 the callback comes only with the next modifier press.
  const stopReading = watch(['focus'], read);
  read();
  return () => {
    onNativeChange = undefined;
    stopReading();
  };
}
