import { parseCommands, rivalsOf } from '../../../core/src/internal.ts';
import { keymapOf, type Shortcuts } from '../../../renderer/src/internal.ts';
import { echoInLayer } from '../base/element-command.ts';

/** Keeps a command's keys working in whichever modal layer is on top, unless that layer uses them. Returns its undo. */
export function followModalLayers(shortcuts: Shortcuts, id: string, handler: () => void): () => void {
  let current: string | undefined;
  let undo: (() => void) | undefined;

  const isFreeIn = (layer: string): boolean => {
    const keymap = keymapOf(shortcuts);
    const [probe] = parseCommands({ [id]: { title: id, layer } }, keymap.platform);
    const rivals = keymap.bindingsOf(id).flatMap(({ keys }) => (probe ? rivalsOf(keymap, keys, probe) : []));
    return !rivals.some(({ command }) => command.definition.layer === layer);
  };
  const unsubscribe = shortcuts.subscribe(({ layers }) => {
    const layer = layers.findLast(({ modal }) => modal)?.name;
    if (layer === current) return;
    current = layer;
    undo?.();
    undo = layer !== undefined && isFreeIn(layer) ? echoInLayer(shortcuts, id, layer, handler) : undefined;
  });

  return () => {
    unsubscribe();
    undo?.();
  };
}
