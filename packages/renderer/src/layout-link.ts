import type { Bridge } from '../../core/src/bridge.ts';
import type { Store } from './state.ts';

/** Milliseconds without an answer before the channel counts as stalled. A late answer still applies. */
const PATIENCE = 2000;

/** Follows the layout that the main process reports. Returns its undo. */
export function followLayout(store: Store, bridge: Bridge): () => void {
  store.setState({ layoutStatus: 'loading' });
  const timer = setTimeout(() => store.setState({ layoutStatus: 'stalled' }), PATIENCE);
  const unsubscribe = bridge.onLayout((report) => {
    clearTimeout(timer);
    store.setState({ layout: report.status === 'ok' ? report.layout : null, layoutStatus: report.status });
  });
  return () => {
    clearTimeout(timer);
    unsubscribe();
  };
}
