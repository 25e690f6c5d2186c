import type { Bridge, LayoutReport } from '../../../core/src/internal.ts';
import type { Feed } from './feed.ts';

/** Milliseconds without an answer before the channel counts as stalled. A late answer still applies. */
const PATIENCE = 2000;

/** Turns main's reports, and their absence, into the layout state of a registry. */
export function followLayout(feed: Feed<LayoutReport>): Bridge['onLayout'] {
  return (listener) => {
    listener({ layout: null, layoutStatus: 'loading' });
    const timer = setTimeout(listener, PATIENCE, { layout: null, layoutStatus: 'stalled' });
    const unsubscribe = feed.subscribe((report) => {
      clearTimeout(timer);
      listener({ layout: report.status === 'ok' ? report.layout : null, layoutStatus: report.status });
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  };
}
