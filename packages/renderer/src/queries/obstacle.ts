import {
  type Binding,
  type FieldAction,
  type FieldUse,
  layerTitle,
  type Obstacle,
  readableCondition,
  type Situation,
} from '../../../core/src/internal.ts';
import type { Shortcuts } from '../registry/api.ts';
import { handlingOf, keymapOf } from '../registry/parts.ts';
import type { OutcomeReason } from './trace-reasons.ts';

/** What keeps a binding from its press, as a reason for people. `handlers` are its command's, ready or not. */
export function describeObstacle(
  shortcuts: Shortcuts,
  obstacle: Obstacle,
  binding: Binding,
  { layers }: Situation,
  use: FieldUse | undefined,
  handlers = handlingOf(shortcuts).handlersOf(binding.command.id),
): OutcomeReason {
  const { command } = binding;
  const { layer } = command.definition;
  if (command.kind === 'menu') return { code: 'menu' };
  const { contextTitles, locale } = keymapOf(shortcuts);
  switch (obstacle) {
    case 'layer': {
      const isClosed = layer !== undefined && !layers.some(({ name }) => name === layer);
      const name = isClosed ? layer : (layers.findLast(({ modal }) => modal)?.name ?? '');
      return { code: isClosed ? 'layer-closed' : 'layer-blocked', layer: name, title: layerTitle(contextTitles, name) };
    }
    case 'condition':
      return { code: 'condition', when: readableCondition(binding, contextTitles, locale) ?? '' };
    case 'no-handler':
      if (!handlers.length) return { code: 'no-handler' };
      return { code: handlers.some((handler) => handler.isEnabled()) ? 'focus-elsewhere' : 'disabled' };
    case 'field-action':
      return { code: obstacle, action: use as FieldAction };
    case 'field-editing':
      return { code: 'text-field' };
    default:
      return { code: obstacle };
  }
}
