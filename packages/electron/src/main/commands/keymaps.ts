import type { WebContents } from 'electron';
import {
  type Command,
  type Commands,
  choicesOf,
  compileKeymap,
  freeAliases,
  type Keyboard,
  type Keymap,
  type Platform,
  parseCommands,
  relocateDeadKeys,
  type Settings,
} from '../../../../core/src/internal.ts';
import type { Catalog, Scope } from './catalog.ts';

/** What main's keymaps are compiled from, besides the commands. */
export interface KeymapInputs
  extends Pick<Settings, 'overrides' | 'bindings' | 'removed' | 'preset'>,
    Pick<Keyboard, 'layout' | 'matchByTypedKey' | 'locale'> {
  /** The accelerators of the native menu, which a key that moves must keep clear of. */
  readonly menuKeys: Commands;
}

/** One keymap for each scope, compiled when it is first asked for. */
export interface Keymaps {
  /** The same object until its commands or the inputs change. The one before it is then of no more use. */
  of(scope: Scope): Keymap;
  /** Notes that a command has changed: everywhere, or in one page. */
  touch(id: string, page?: WebContents): void;
  forget(page: WebContents): void;
}

interface Compiled {
  keymap: Keymap;
  readonly inputs: KeymapInputs;
  readonly presets: unknown;
  /** The commands that have changed since. */
  readonly stale: Set<string>;
}

/** A keymap that has fallen this far behind is compiled anew, should anybody still ask for it. */
const MAX_STALE = 5000;

export function createKeymaps(
  catalog: Catalog,
  getInputs: () => KeymapInputs,
  { platform, relocate }: { platform: Platform; relocate: boolean },
): Keymaps {
  const byScope = new Map<Scope, Compiled>();

  /** Scopes share their commands, and an alias may be an id in only one of them. */
  const inScope = (command: Command, scope: Scope): Command =>
    command.definition.aliases
      ? { ...command, aliases: freeAliases(command, (id) => catalog.command(id, scope)) }
      : command;

  const compile = (scope: Scope, inputs: KeymapInputs): Keymap => {
    const { layout, matchByTypedKey, locale, menuKeys } = inputs;
    const presets = catalog.presets();
    const all = [
      ...catalog.commands(scope).map((command) => inScope(command, scope)),
      ...parseCommands(menuKeys, platform, 'menu'),
    ];
    const keymap = compileKeymap({ platform, layout, matchByTypedKey, locale }, all, choicesOf(inputs, presets), {
      relocate: relocate && relocateDeadKeys,
    });
    byScope.set(scope, { keymap, inputs, presets, stale: new Set() });
    return keymap;
  };

  return {
    of(scope) {
      const inputs = getInputs();
      const known = byScope.get(scope);
      if (known?.inputs !== inputs || known.presets !== catalog.presets()) return compile(scope, inputs);
      if (!known.stale.size) return known.keymap;
      const keymap = known.keymap.successor(known.keymap, known.keymap.choices);
      const renamed = keymap
        .aliased()
        .filter((command) => [command.definition.aliases ?? []].flat().some((alias) => known.stale.has(alias)));
      for (const id of [...known.stale, ...renamed.map(({ id }) => id)]) {
        const command = catalog.command(id, scope);
        if (command) keymap.set(inScope(command, scope));
        else keymap.delete(id);
      }
      known.stale.clear();
      known.keymap = keymap;
      return keymap;
    },
    touch(id, page) {
      for (const [scope, { stale }] of byScope) {
        if (page && scope !== page && scope !== 'all') continue;
        if (stale.add(id).size > MAX_STALE) byScope.delete(scope);
      }
    },
    forget: (page) => void byScope.delete(page),
  };
}
