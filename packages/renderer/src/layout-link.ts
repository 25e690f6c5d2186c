import type { Bridge } from '../../core/src/bridge.ts';
import { layoutFromNativeKeymap } from '../../core/src/layout.ts';
import type { Store } from './state.ts';

/** Milliseconds without an answer before the channel counts as stalled. A late answer still applies. */
const PATIENCE = 2000;

/** Follows the layout that the main process reports. Returns its undo. */
export function followLayout(store: Store, bridge: Bridge): () => void {
  store.setState({ layoutStatus: 'loading' });
  const timer = setTimeout(() => store.setState({ layoutStatus: 'stalled' }), PATIENCE);
  const unsubscribe = bridge.onLayout((report) => {
    clearTimeout(timer);
    const layout = report.status === 'ok' ? layoutFromNativeKeymap(report.dump) : null;
    store.setState({ layout, layoutStatus: report.status === 'ok' && !layout ? 'empty' : report.status });
  });
  return () => {
    clearTimeout(timer);
    unsubscribe();
  };
}
