import { isRecord, type KeyEventLike, type UntilDisposed } from '../../../core/src/internal.ts';
import { withFields } from '../events.ts';
import type { Store } from '../state/state.ts';
import type { KeyInput } from './key-input.ts';

function asControl(event: KeyEventLike): KeyEventLike {
  if (event.key !== 'CapsLock' || event.code !== 'CapsLock') return event;
  return withFields(event, { key: 'Control', ctrlKey: event.type !== 'keyup' });
}

/**
 * With XKB's `caps:ctrl_modifier`, Caps Lock is Ctrl but keeps its name, and its keydown looks like any other's.
 * This corrects its events while the layout's options, or else its last release, say so. Other keyboards pay nothing.
 */
export function followCapsAsCtrl(
  store: Store,
  { input, untilDisposed }: { input: KeyInput; untilDisposed: UntilDisposed },
): void {
  let uncorrect: (() => void) | undefined;
  let hadOption = false;

  const set = (isCtrl: boolean): void => {
    uncorrect?.();
    uncorrect = isCtrl ? input.addCorrection(asControl) : undefined;
  };
  const readOptions = (): void => {
    const info = store.get().layout?.dump.info;
    // What presses teach can replace the layout by one with no options.
    if (!isRecord(info)) return;
    const hasOption = String(info.options).split(',').includes('caps:ctrl_modifier');
    if (hasOption !== hadOption) set(hasOption);
    hadOption = hasOption;
  };
  /** At its own release a key is still in force: a real Caps Lock is on, and this one holds Ctrl. */
  const hearRelease = (event: KeyEventLike): void => {
    if (event.key !== 'CapsLock' || event.code !== 'CapsLock') return;
    if (!event.ctrlKey) set(false);
    else if (!event.getModifierState?.('CapsLock')) set(true);
  };

  readOptions();
  untilDisposed(store.watch(['layout'], readOptions));
  untilDisposed(input.onRelease(hearRelease));
}
