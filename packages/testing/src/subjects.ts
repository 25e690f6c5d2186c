import { getOrCreate, type Layout, type Platform } from '../../core/src/internal.ts';
import { checkLayoutId, layoutIds } from './bundled-layouts.ts';
import { getLayout, type LayoutSource, PLATFORMS } from './get-layout.ts';
import { hasOwnLayout } from './system-layouts.ts';

/** A layout on one platform. */
export interface Subject {
  readonly id: string;
  readonly layout: Layout;
  /** Whether it is Linux's layout in place of the platform's own. */
  readonly standIn?: boolean;
}

/** What an audit covers. */
export interface Coverage {
  readonly subjects: readonly Subject[];
  /** The ids that were asked for, and of which the system's own layout is not bundled. */
  readonly missing: Partial<Record<Platform, string[]>>;
}

/** Checked ids, each once, with `all` and `common` spelled out. */
export function expandIds(names: readonly string[]): string[] {
  return [
    ...new Set(names.flatMap((name) => (name === 'all' || name === 'common' ? layoutIds(name) : checkLayoutId(name)))),
  ];
}

/** Each id on the platforms whose own layout is bundled, and the dumps. Linux stands in only if that leaves nothing. */
export function coverageOf(ids: readonly string[], dumps: readonly Subject[], platform?: Platform): Coverage {
  const subjects: Subject[] = [];
  const missing = new Map<Platform, string[]>();
  for (const id of ids) {
    for (const each of platform ? [platform] : PLATFORMS) {
      if (hasOwnLayout(id, each)) subjects.push({ id, layout: getLayout(id, each) });
      else getOrCreate(missing, each, () => []).push(id);
    }
  }
  subjects.push(...dumps);
  if (subjects.length) return { subjects, missing: Object.fromEntries(missing) };
  return {
    subjects: ids.map((id) => ({ id, layout: getLayout(id, platform), standIn: true })),
    missing: Object.fromEntries(missing),
  };
}

export function subjectsFor(layouts: LayoutSource | readonly LayoutSource[], platform?: Platform): readonly Subject[] {
  const sources: LayoutSource[] = [...new Set([layouts].flat())];
  if (!sources.length) throw new Error('There are no layouts to check. Name some, or use "common" or "all".');
  const isId = (source: LayoutSource): source is string => typeof source === 'string';
  const inOrder = [
    ...new Set(sources.flatMap((source): LayoutSource[] => (isId(source) ? expandIds([source]) : [source]))),
  ];
  const dumps = inOrder.flatMap((source, index) => {
    if (isId(source)) return [];
    const layout = getLayout(source, platform);
    return { id: layout.name || `dump ${index + 1}`, layout };
  });
  return coverageOf(inOrder.filter(isId), dumps, platform).subjects;
}
