import type { WebContents } from 'electron';
import { BRIDGE_NAME, bridgePhrase, NO_BRIDGE, type Phrase } from '../../../../core/src/internal.ts';
import { inEveryContents, listenTo } from '../system/every-contents.ts';
import { senderOf } from './sender.ts';
import type { Sender, Trust } from './trust.ts';

/** Why a page would lack the bridge, if it is the app's own. */
function causeFor(sender: Sender, trust: Trust): Phrase | undefined {
  const refusal = trust(sender);
  if (!refusal) return bridgePhrase('no-preload');
  // A local page that a window could show is no web site, and the app has only left out `origins`.
  const isLocalView = sender.place === 'view' && !/^https?:/.test(sender.url) && !trust({ ...sender, place: 'window' });
  return isLocalView ? refusal : undefined;
}

/** Tells the registries that a page has, and those that it makes later. A site may have replaced the page by the time this runs. */
function scriptFor(url: string, cause: Phrase): string {
  const { protocol, host } = new URL(url);
  const text = JSON.stringify;
  return `if (location.protocol + location.host === ${text(protocol + host)} && !window.${BRIDGE_NAME}?.onLayout) {
    const tell = () => dispatchEvent(new CustomEvent(${text(NO_BRIDGE.answer)}, { detail: ${text(cause)} }));
    addEventListener(${text(NO_BRIDGE.question)}, tell);
    tell();
  }`;
}

/** Tells each of the app's own pages that has loaded without the bridge why it has none. Returns the undo. */
export function explainMissingBridges(trust: Trust): () => void {
  const check = async (contents: WebContents): Promise<void> => {
    try {
      const sender = senderOf(contents, contents.mainFrame);
      const cause = causeFor(sender, trust);
      if (cause) await contents.mainFrame.executeJavaScript(scriptFor(sender.url, cause));
    } catch {
      // The page is going away, or runs no scripts.
    }
  };
  return inEveryContents((contents) => {
    if (contents.getURL()) void check(contents);
    return listenTo(contents, { 'dom-ready': () => void check(contents) });
  });
}
