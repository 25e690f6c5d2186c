/** A frame that sends a message, or would get one. */
export interface Sender {
  url: string;
  /** `window`: a BrowserWindow's own top frame. `view`: that of a view in a window. `embedded`: a webview or subframe. */
  place: 'window' | 'view' | 'embedded';
}

/** Says why a frame is not the app's own, or `undefined` if it is. */
export type Trust = (sender: Sender) => string | undefined;

/** What the app says about its own pages. */
export interface TrustOptions {
  origins: readonly string[] | undefined;
  packaged: boolean;
  /** The host in the file URL of the app's folder, which is empty unless the app runs from a network share. */
  fileHost: string;
}

/** Chromium's own schemes. A page can be on any other only because the app registered it. */
const BUILT_IN = /^(about|blob|chrome(-.*)?|data|devtools|filesystem|ftp|isolated-app|javascript|view-source|wss?):$/;
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])$/;

function parseUrl(text: unknown): URL | undefined {
  try {
    return typeof text === 'string' ? new URL(text) : undefined;
  } catch {
    return undefined;
  }
}

/** `URL.origin` is "null" for files and custom protocols. */
const originOf = (url: URL): string => `${url.protocol}//${url.host}`.toLowerCase();

function readOrigin(text: unknown): string {
  const url = parseUrl(text);
  if (url && !BUILT_IN.test(url.protocol) && !url.host.includes('*') && /^\/?$/.test(url.pathname + url.search)) {
    return originOf(url);
  }
  throw new Error(
    `${JSON.stringify(text)} in "origins" is not an origin. Write it with no path or wildcard, as in "https://app.example.com", "app://main" or "file://".`,
  );
}

/** Refuses only what no value of `origins` could admit. */
export const trustAnyOrigin: Trust = ({ url: address, place }) => {
  if (place === 'embedded') return 'Shortcut settings are not available in a webview or a subframe.';
  const url = parseUrl(address);
  return url && !BUILT_IN.test(url.protocol)
    ? undefined
    : 'Shortcut settings are not available to a page with no origin.';
};

/** The app's rule for its own pages. */
export function createTrust({ origins, packaged, fileHost }: TrustOptions): Trust {
  if (origins !== undefined && !Array.isArray(origins)) {
    throw new Error(`"origins" must be a list, as in ['https://app.example.com'].`);
  }
  const named = origins && new Set(origins.map(readOrigin));

  function isOwn(url: URL): boolean {
    if (url.protocol === 'file:' && url.host === fileHost) return named?.has('file://') ?? true;
    if (named) return named.has(originOf(url));
    if (/^https?:$/.test(url.protocol)) return !packaged && LOOPBACK.test(url.hostname);
    return url.protocol === 'file:' ? !url.host : !BUILT_IN.test(url.protocol);
  }

  return (sender) => {
    const refusal = trustAnyOrigin(sender);
    if (refusal) return refusal;
    const url = new URL(sender.url);
    if (isOwn(url) && (named || sender.place === 'window')) return undefined;
    return `Shortcut settings are not available to this page. If it is the app's own, add "${originOf(url)}" to the "origins" option of setupShortcuts().`;
  };
}
