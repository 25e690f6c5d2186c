import { isDeepStrictEqual } from 'node:util';
import {
  type Layout,
  type LayoutReport,
  layoutFromNativeKeymap,
  type NativeKeymapDump,
  type Platform,
} from '../../../../core/src/internal.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { traitsOf } from '../system/electron-versions.ts';
import { loadNativeKeymap, type NativeKeymap } from './native-keymap.ts';
import { hostWayland, type Wayland } from './wayland.ts';
import { xkbName } from './xkb-name.ts';

/** The platform that this process runs on. */
export const hostPlatform = (): Platform =>
  process.platform === 'darwin' ? 'mac' : process.platform === 'win32' ? 'windows' : 'linux';

/** What main knows of the layout. */
export interface LayoutKnowledge {
  /** What the system says. */
  readonly report: LayoutReport;
  /** What a page has from the browser or from presses, which outranks it. */
  readonly fromPage: Layout | null;
}

function reportOf(read: ReturnType<NativeKeymap['read']>, wayland: Wayland): LayoutReport {
  const dump: NativeKeymapDump = { platform: hostPlatform(), ...read };
  // Xwayland has the compositor's keys, but calls every layout "us".
  if (wayland === 'xwayland') dump.info = null;
  const name = dump.platform === 'linux' && xkbName(dump.info);
  if (name) dump.name = name;
  if (dump.iso) dump.swapsIsoKeys = traitsOf(Number.parseInt(process.versions.electron, 10)).swapsIsoKeys;
  const layout = layoutFromNativeKeymap(dump);
  return layout ? { status: 'ok', layout } : { status: 'empty', reason: 'The system reported a layout with no keys.' };
}

/** native-keymap, or the report that stands in for it. */
function openSystem(appPath: string, wayland: Wayland): NativeKeymap | LayoutReport {
  // Xwayland's map does not follow a native window's switch between layouts.
  if (wayland === 'native') return { status: 'empty', reason: 'Wayland does not say which layout is active.' };
  const keymap = loadNativeKeymap(appPath);
  return typeof keymap === 'string' ? { status: 'missing', reason: keymap } : keymap;
}

/** Calls `onChange` with the layout, now and whenever it differs. The app must be ready. Returns its undo. */
export function watchLayout(appPath: string, runtime: Runtime, onChange: (known: LayoutKnowledge) => void): () => void {
  const wayland = hostWayland();
  const system = openSystem(appPath, wayland);
  const readSystem = (): LayoutReport => ('read' in system ? reportOf(system.read(), wayland) : system);
  let known: LayoutKnowledge = { report: readSystem(), fromPage: null };
  let pageDump: NativeKeymapDump | undefined;

  /** What pages learned beside the old map is void with a new one. */
  const refresh = (fromPage = known.fromPage): void => {
    const report = readSystem();
    const isNew = !isDeepStrictEqual(report, known.report);
    if (!isNew && fromPage === known.fromPage) return;
    known = isNew ? { report, fromPage: null } : { report: known.report, fromPage };
    onChange(known);
  };

  /** A page that has learned something may have seen a switch of which the system has said nothing yet. */
  const hearPages = (): void => {
    const page = runtime.pages.active();
    const status = page && runtime.statusOf(page);
    // The last page's knowledge outlasts it, for global shortcuts.
    if (!status || isDeepStrictEqual(status.layout, pageDump)) return;
    // A new page has yet to ask the browser, and the portal would keep a key that was guessed meanwhile.
    if (wayland === 'native' && !status.layout) return;
    pageDump = status.layout;
    refresh(pageDump ? layoutFromNativeKeymap(pageDump) : null);
  };

  if ('read' in system) system.onChange = () => refresh();
  // On X11 the system tells of a switch only at the next modifier press.
  const undos = [runtime.watch(['focus'], () => refresh()), runtime.watch(['pages'], hearPages)];
  onChange(known);
  return () => {
    if ('read' in system) system.onChange = undefined;
    for (const undo of undos) undo();
  };
}
