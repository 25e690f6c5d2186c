import { BINDING_REASONS } from '../explain/binding-reasons.ts';
import { GLOBAL_REASONS } from '../explain/global-reasons.ts';
import type { Audience } from '../explain/key-words.ts';
import { capOf, joinCaps } from '../explain/label.ts';
import { wordsIn } from '../locale/locale.ts';
import { say } from '../reasons.ts';
import type { GlobalReport, GlobalStatus } from './bridge.ts';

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
