import {
  attempt,
  didYouMean,
  editingNote,
  embeddedNote,
  explainCommand,
  findConflicts,
  isImePress,
  isTrue,
  judgeBinding,
  readKeys,
  readLocale,
  recordedChord,
  strokeOf,
  workingBindings,
} from '../../../core/src/internal.ts';
import { focusAround } from '../focus/page-focus.ts';
import { resetEdit } from '../storage/complete-edit.ts';
import type { Shortcuts, ShortcutsOptions } from './api.ts';
import { assembleRegistry } from './assemble.ts';
import { createPageLink } from './page-link.ts';
import { PARTS, type Parts } from './parts.ts';

/** Creates the registry of a page: it listens for keys, runs handlers and keeps the user's settings. */
export function createShortcuts<Id extends string>(options: ShortcutsOptions<Id>): Shortcuts<Id> {
  const { store, parts, pause, dispose } = assembleRegistry(options);
  const { keymap, input, settings, bridge, untilDisposed } = parts;

  const shortcuts: Shortcuts & { [PARTS](): Parts } = {
    [PARTS]: () => parts,
    ready: settings.ready,
    getState: store.get,
    pause,
    dispose,
    handle: (event) => input.handle(event),
    register: (more) => parts.addCommands(more).remove,
    explain(id) {
      const plain = explainCommand(keymap(), id);
      const noted = keymap()
        .bindingsOf(id)
        .map((binding) => {
          const { explanation } = judgeBinding(keymap(), binding);
          const note = editingNote(keymap(), binding, parts.handlersOf(id));
          const embedded = embeddedNote(keymap(), binding, parts.app.known.embedded);
          const reason = embedded && [explanation.reason, embedded].filter(Boolean).join(' ');
          return note || reason ? { ...explanation, ...(note && { note }), ...(reason && { reason }) } : explanation;
        });
      return noted.every((each, index) => each === plain[index]) ? plain : noted;
    },
    label(id, args) {
      const [binding] = workingBindings(keymap(), id, args);
      return binding ? judgeBinding(keymap(), binding).explanation.label : '';
    },
    conflicts: () => findConflicts(keymap()),

    on(id, handler, handlerOptions) {
      keymap().require(id);
      return parts.addHandler(id, handler, handlerOptions).remove;
    },
    run(id, args) {
      const command = keymap().require(id);
      if (!isTrue(command.when, store.get().context)) return false;
      // Of several panes that handle a command, the focused one goes first.
      const near = parts.situationAt(focusAround()).handlers.get(id) ?? [];
      const enabled = parts.handlersOf(id).filter((handler) => handler.isEnabled());
      return parts.invoke({ command, handlers: [...new Set([...near, ...enabled])], args }) !== undefined;
    },
    resolve(reported) {
      const event = input.correct(reported);
      return event && parts.preview(event).result;
    },
    chordFor(reported) {
      const event = input.correct(reported);
      return event && !isImePress(event) ? recordedChord(strokeOf(event), store.get()) : null;
    },

    async rebind(id, keys) {
      keymap().require(id);
      await settings.edit({ set: [[id, readKeys(keys, id)]] });
    },
    async reset(id) {
      const all = (): string[] =>
        keymap()
          .listed()
          .map((command) => command.id);
      await settings.edit(resetEdit(keymap(), id === undefined ? all() : [id]));
    },
    async setMatchByTypedKey(on) {
      await settings.edit({ matchByTypedKey: Boolean(on) });
    },
    async setPreset(name) {
      if (name !== null && !parts.presets.has(name)) {
        const fix = didYouMean(String(name), parts.presets.keys()) ?? 'Declare it in "presets", or pass null for none.';
        throw new Error(`Unknown preset "${name}". ${fix}`);
      }
      await settings.edit({ preset: name });
    },

    setLocale: (locale) => store.set({ locale: readLocale(locale) }),
    setContext(name, value) {
      parts.namesSet.add(name);
      if (Object.is(store.get().context.get(name), value)) return;
      const context = new Map(store.get().context);
      if (value === undefined) context.delete(name);
      else context.set(name, value);
      store.set({ context });
    },
    pushLayer(name, { modal = false } = {}) {
      const layer = { name, modal };
      const pop = untilDisposed(() => store.set({ layers: store.get().layers.filter((other) => other !== layer) }));
      store.set({ layers: [...store.get().layers, layer] });
      return pop;
    },
    subscribe(listener) {
      const notify = (): void => listener(store.get());
      attempt(notify, parts.report);
      return parts.watch(['all'], notify);
    },
  };

  if (bridge) untilDisposed(bridge.connect(createPageLink(shortcuts)));
  return shortcuts as Shortcuts as Shortcuts<Id>;
}
