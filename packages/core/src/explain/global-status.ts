import { wordsIn } from '../locale/locale.ts';
import type { GlobalReport, GlobalStatus } from '../protocol/bridge.ts';
import { say } from '../reasons.ts';
import { BINDING_REASONS } from './binding-reasons.ts';
import { GLOBAL_REASONS } from './global-reasons.ts';
import type { Audience } from './key-words.ts';
import { capOf, joinCaps } from './label.ts';

/** Puts main's report into the words, and the key names, of whoever shows it. */
export function globalStatusOf({ id, keys, names, status, reason }: GlobalReport, audience: Audience): GlobalStatus {
  if (!reason) return { id, keys, status };
  const { platform, locale } = audience;
  const words = { ...wordsIn(locale, 'bindings', BINDING_REASONS), ...wordsIn(locale, 'globals', GLOBAL_REASONS) };
  const caps = names.map((step) => step.map((name) => capOf(name, audience)));
  return {
    id,
    keys,
    status,
    reason: say(words, 'label' in reason ? { ...reason, label: joinCaps(caps, platform) } : reason),
  };
}
