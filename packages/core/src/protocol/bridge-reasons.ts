import { type Phrases, phrasesOf } from '../locale/phrase.ts';

/** Why a page has no answer from Electron's main process. */
export const BRIDGE_REASONS = {
  'not-set-up': (): string =>
    'Shortcuts are not set up in the main process. Call setupShortcuts({ commands }) from "keywright/main" there.',
  'no-preload': (): string =>
    'The preload script is missing from this page, so changes made here do not reach the rest of the app. Call exposeShortcuts() in its preload script, or registerPreload() for its session.',
  lost: (): string => 'The request did not reach the rest of the app.',
};

export const bridgePhrase: Phrases<typeof BRIDGE_REASONS> = /* @__PURE__ */ phrasesOf('bridge', BRIDGE_REASONS);
