import { literalsIn, parseWhen, type UserBinding } from '../../../../core/src/internal.ts';
import type { Catalog } from './catalog.ts';

/** Returns a function that lists the context names which any `when` or `checked` reads, the user's included. */
export function trackContextNames(catalog: Catalog): (bindings: readonly UserBinding[] | undefined) => string[] {
  let known: { version: number; bindings: unknown; names: string[] } | undefined;
  return (bindings) => {
    const version = catalog.version();
    if (known?.version === version && known.bindings === bindings) return known.names;
    const conditions = [
      ...catalog
        .definitions()
        .flatMap(({ when, checked, defaults }) => [when, checked, ...defaults.map((it) => it.when)]),
      ...(bindings ?? []).map(({ when, command }) => (when ? parseWhen(when, command) : undefined)),
    ];
    const names = [...new Set(conditions.flatMap((condition) => literalsIn(condition).map(({ name }) => name)))];
    known = { version, bindings, names };
    return names;
  };
}
