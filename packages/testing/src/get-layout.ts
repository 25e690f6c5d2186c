import {
  isRecord,
  type Layout,
  layoutFromNativeKeymap,
  type NativeKeymapDump,
  type Platform,
} from '../../core/src/internal.ts';
import { bundledDump } from './bundled-layouts.ts';

/** The id of a bundled layout, a native-keymap dump, or an object that holds a dump under `layout`. */
export type LayoutSource = string | object;

export const PLATFORMS: readonly Platform[] = ['linux', 'mac', 'windows'];

export function checkPlatform(platform: unknown): Platform {
  const known = PLATFORMS.find((name) => name === platform);
  if (!known) throw new Error(`Unknown platform "${platform}". Use "mac", "windows" or "linux".`);
  return known;
}

/**
 * A layout for `createShortcuts` or a simulated press, from an id such as `us(dvorak)` or from a native-keymap dump.
 * `platform` defaults to the dump's own, and to Linux for an id. An id gives the platform's own layout where that is
 * bundled, and else Linux's.
 */
export function getLayout(source: LayoutSource, platform?: Platform): Layout {
  if (platform !== undefined) checkPlatform(platform);
  const dump = typeof source === 'string' ? bundledDump(source, platform ?? 'linux') : readDump(source, platform);
  const layout = layoutFromNativeKeymap(dump);
  if (layout) return layout;
  throw new Error(
    typeof source === 'string'
      ? `Layout "${source}" types no characters.`
      : 'The dump has no keys. It needs { platform, info, map }, where map is what getKeyMap() of native-keymap gives.',
  );
}

function readDump(source: unknown, given: Platform | undefined): NativeKeymapDump {
  const holder = isRecord(source) ? source : {};
  // Diagnostics hold the dump under `layout`, and a Layout holds it under `dump`.
  const inner = [holder.layout, holder.dump].find(isRecord);
  if (inner) return readDump(inner, given ?? PLATFORMS.find((name) => name === holder.platform));

  const { info = null, name, iso } = holder;
  const map = holder.map ?? holder.mapping ?? holder;
  const hasKeys = isRecord(map) && Object.values(map).some((entry) => isRecord(entry) && 'value' in entry);
  if (!hasKeys) return { platform: 'linux', info, map: null };

  const dumpPlatform = holder.platform === undefined ? inferPlatform(info, map) : platformNamed(holder.platform);
  if (dumpPlatform && given && dumpPlatform !== given)
    throw new Error(`The dump is from ${dumpPlatform}, so it cannot stand for ${given}.`);
  const platform = dumpPlatform ?? given;
  if (!platform) throw new Error('The dump does not show its platform. Give one: "mac", "windows" or "linux".');
  return {
    platform,
    info,
    map: recompose(map),
    ...(iso === true && { iso }),
    ...(typeof name === 'string' && { name }),
  };
}

/** Some editors save ü as u and a combining mark. A single character is left as the system gave it. */
function recompose(value: unknown): unknown {
  if (typeof value === 'string') return [...value].length > 1 ? value.normalize() : value;
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, recompose(inner)]));
}

/** A dump that was written by hand may hold `process.platform`. */
function platformNamed(name: unknown): Platform {
  return name === 'darwin' ? 'mac' : name === 'win32' ? 'windows' : checkPlatform(name);
}

/** native-keymap gives other fields on each platform. */
function inferPlatform(info: unknown, map: Record<string, unknown>): Platform | undefined {
  const fields = new Set([info, ...Object.values(map)].filter(isRecord).flatMap(Object.keys));
  const has = (...names: string[]): boolean => names.some((name) => fields.has(name));
  if (has('vkey', 'text')) return 'windows';
  if (has('valueIsDeadKey', 'lang', 'localizedName')) return 'mac';
  return has('withLevel5', 'layout', 'rules') ? 'linux' : undefined;
}
