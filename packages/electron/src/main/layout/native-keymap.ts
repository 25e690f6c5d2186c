import { messageOf, type NativeKeymapDump } from '../../../../core/src/internal.ts';
import { findInstalled, loadFile } from '../system/installed-files.ts';
import { relocatedFiles } from '../system/relocated-files.ts';

/** What is used of native-keymap, or of its binary alone. Its own types are absent wherever it failed to install. */
interface Module {
  getKeyMap(backend?: 'x11'): unknown;
  getCurrentKeyboardLayout(backend?: 'x11'): unknown;
  onDidChangeKeyboardLayout(callback: () => void): void;
  isISOKeyboard(): boolean | undefined;
}

/** The calls into native-keymap that are safe. */
export interface NativeKeymap {
  read(): Pick<NativeKeymapDump, 'info' | 'map' | 'iso'>;
  /** Hears of a change, where the module can tell. */
  onChange?: () => void;
}

const NOT_BUILT =
  'native-keymap is installed, but its binary did not load. If your package manager blocks install scripts, allow that of native-keymap.';

// native-keymap has no way to unsubscribe, so one subscription serves the whole life of the process.
let loaded: NativeKeymap | string | undefined;

/**
 * The module's Wayland back end loads the system's libwayland, whose calls bind to Electron's own copies and end the
 * process. So on Linux the getters always name X11. The listener cannot be given a back end, and picks one on a thread
 * of its own, so it is started only where the environment names no compositor.
 */
function wrap(module: Module): NativeKeymap | string {
  const backend = process.platform === 'linux' ? 'x11' : undefined;
  // The module logs and gives a list when its binary fails to load, and an object in every other case.
  if (Array.isArray(module.getKeyMap(backend))) return NOT_BUILT;
  const keymap: NativeKeymap = {
    read: () => ({
      info: module.getCurrentKeyboardLayout(backend),
      map: module.getKeyMap(backend),
      ...(process.platform === 'darwin' && { iso: module.isISOKeyboard() === true }),
    }),
  };
  if (!(backend && process.env.WAYLAND_DISPLAY)) module.onDidChangeKeyboardLayout(() => keymap.onChange?.());
  return keymap;
}

function load(appPath: string): NativeKeymap | string {
  try {
    const path = relocatedFiles().nativeKeymap ?? findInstalled('native-keymap', appPath);
    return path ? wrap(loadFile(path) as Module) : 'native-keymap is not installed.';
  } catch (error) {
    return `native-keymap failed: ${messageOf(error)}`;
  }
}

/** Loads native-keymap, or says why it cannot. */
export function loadNativeKeymap(appPath: string): NativeKeymap | string {
  loaded ??= load(appPath);
  return loaded;
}
