import { useMemo } from 'react';
import { type HandlerOptions, lifecycleOf } from '../../renderer/src/internal.ts';
import { useCommitEffect } from './commit-effect.ts';
import { useShortcuts } from './provider.ts';
import { useLatest, useSameData } from './same-data.ts';

/** Options that keep their identity while `enabled` and `within` change, and read those from the latest render. */
export function useLiveOptions<Options extends Pick<HandlerOptions, 'enabled' | 'within'>>(options: Options): Options {
  const { announce } = lifecycleOf(useShortcuts());
  const { enabled = true, within, ...rest } = options;
  const latest = useLatest({ enabled, within });
  const fixed = useSameData(rest);
  // A null element is one that has not mounted yet, so it must not mean "everywhere".
  const isScoped = within !== undefined;

  // The command list shows whether a handler is enabled. An inline function is new at every render, so it is no news.
  const isOff = !enabled;
  useCommitEffect(() => announce('handlers'), [announce, isOff]);

  return useMemo(() => {
    const isEnabled = (): boolean => {
      const { enabled } = latest.current;
      return typeof enabled === 'function' ? enabled() : enabled;
    };
    const scope = (): Element | null | undefined => {
      const { within } = latest.current;
      if (typeof within === 'function') return within();
      // Asking for `current` would take a form with a field of that name for a ref.
      return !within || 'nodeType' in within ? within : within.current;
    };
    return { ...fixed, enabled: isEnabled, within: isScoped ? scope : undefined } as Options;
  }, [latest, fixed, isScoped]);
}
