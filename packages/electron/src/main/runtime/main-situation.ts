import {
  isGlobal,
  type Keymap,
  type ReadyHandler,
  type Situation,
  situationWith,
} from '../../../../core/src/internal.ts';
import type { KnownStatus } from '../ipc/pages.ts';

/** Where a command would run: in the page, which passes it back if main has the handler, or in main alone. */
export interface Destination extends ReadyHandler {
  readonly process: 'page' | 'main';
}

/** Main cannot see text fields. A page that gets a key applies their rules itself. */
const IN_PAGE: readonly Destination[] = [{ process: 'page', inFields: true }];
const IN_MAIN: readonly Destination[] = [{ process: 'main', inFields: true }];

/** The situation of a page as it last reported it; with no status, that of an app with no page. */
export function situationOf(
  status: KnownStatus | undefined,
  runsInMain: (id: string) => boolean,
): Situation<Destination> {
  return {
    layers: status?.layers ?? [],
    context: status?.context ?? new Map(),
    paused: status?.paused ?? false,
    focus: {},
    handlers: { get: (id) => (status?.available.has(id) ? IN_PAGE : runsInMain(id) ? IN_MAIN : undefined) },
  };
}

/** Whether a command is global, or has a key that is. */
export function hasGlobalKey(keymap: Keymap, id: string): boolean {
  return Boolean(keymap.command(id)?.definition.global) || keymap.bindingsOf(id).some(isGlobal);
}

/** A situation while another app has focus. Only such commands count, and no dialog or pause of the page holds them up. */
export function seenFromOutside(situation: Situation<Destination>, keymap: Keymap): Situation<Destination> {
  return situationWith(situation, {
    layers: situation.layers.map(({ name }) => ({ name, modal: false })),
    paused: false,
    handlers: { get: (id) => (hasGlobalKey(keymap, id) ? situation.handlers.get(id) : undefined) },
  });
}
