import {
  type Conflict,
  type LayoutOrigin,
  type LayoutStatus,
  LIST_FIELDS,
  type NativeKeymapDump,
  type Platform,
  type Problem,
  type UserBinding,
  writeKeys,
} from '../../../../core/src/internal.ts';
import { homesOf, type Shortcuts, type Trace } from '../../../../renderer/src/internal.ts';

/** What a bug report about keys needs, as plain data. It holds no context values, which may be the user's own text. */
export interface Diagnostics {
  readonly platform: Platform;
  readonly matchByTypedKey: boolean;
  readonly layoutStatus: LayoutStatus;
  /** Where `layout` comes from. */
  readonly layoutSource?: LayoutOrigin;
  /** As in `keybindings.json`. */
  readonly overrides: Readonly<Record<string, string | readonly string[] | null>>;
  /** As in that file too, if there are any. `args` and `title` are left out, since they may be the user's own text. */
  readonly bindings?: readonly UserBinding[];
  readonly removed?: readonly UserBinding[];
  readonly problems: readonly Problem[];
  readonly conflicts: readonly Conflict[];
  /** The names of the open layers, bottom first, in the page that handles the traced command. */
  readonly layers: readonly string[];
  readonly trace: Trace | null;
  /** The map, in native-keymap's form. `keywright check --layouts` and `getLayout` look for it under this name. */
  readonly layout: NativeKeymapDump | null;
}

/** The state of a registry for a bug report, with the trace of the press in question. */
export function diagnosticsOf(shortcuts: Shortcuts, trace?: Trace): Diagnostics {
  const { platform, matchByTypedKey, layoutStatus, layoutSource, overrides, problems, layout } = shortcuts.getState();
  const listed = LIST_FIELDS.flatMap((field) => {
    const list = shortcuts.getState()[field]?.map(({ args, title, ...binding }) => binding);
    return list?.length ? [[field, list]] : [];
  });
  const homes = homesOf(shortcuts);
  const traced = trace?.tried.flatMap(({ commands }) => commands) ?? [];
  const chief = traced.find(({ won }) => won) ?? traced[0];
  const layers = (chief ? [homes.of(chief.id)] : homes.near).flatMap(({ situation }) => situation.layers);
  return {
    platform,
    matchByTypedKey,
    layoutStatus,
    layoutSource,
    overrides: Object.fromEntries([...overrides].map(([id, keys]) => [id, writeKeys(keys)])),
    ...Object.fromEntries(listed),
    problems,
    conflicts: shortcuts.conflicts(),
    layers: layers.map(({ name }) => name),
    trace: trace ?? null,
    layout: layout?.dump ?? null,
  };
}
