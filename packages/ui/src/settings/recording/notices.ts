import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { icon, WARNING } from '../../base/icon.ts';
import { withSpoken } from '../../base/key-caps.ts';
import { reword } from '../../base/reword.ts';
import { reworded } from '../spoken.ts';
import type { KeyReview, KeyWarning } from './review.ts';
import { type RecordingStrings, reservationText } from './strings.ts';

type Text = Required<RecordingStrings>;

function sentenceOf(warning: KeyWarning, { spokenReason }: KeyReview, text: Text): unknown {
  switch (warning.kind) {
    case 'unreachable':
      return withSpoken(reword('sentence', warning.reason), reworded(text, 'sentence', spokenReason ?? warning.reason));
    case 'menu':
      return text.recordingWarnMenu(warning.title);
    case 'delay':
      return text.recordingWarnDelay(warning.title);
    case 'types':
      return text.recordingWarnTypes;
    case 'local':
      return text.recordingWarnLocal;
    case 'app':
      return reword('sentence', warning.reason);
    default:
      return reservationText(warning, text);
  }
}

/** One warning, with its sign. */
export function warningView(sentence: unknown): TemplateResult {
  return html`<p class="recording-notice" part="warning">${icon(WARNING)}<span>${sentence}</span></p>`;
}

/** The one warning to show at once. Beside a conflict, it is only one that says that the keys may never arrive. */
function chiefWarning({ warnings, conflicts }: KeyReview): KeyWarning | undefined {
  const grave = warnings.find(({ kind }) => ['unreachable', 'system', 'app', 'local'].includes(kind));
  return grave ?? (conflicts.length ? undefined : warnings[0]);
}

/**
 * What has been pressed, what stands most against it, and what saving does about a conflict. Each change makes new nodes,
 * which a screen reader reads whole.
 */
export function chiefNotice(review: KeyReview, text: Text): unknown {
  const { conflicts, explanation } = review;
  const titles = conflicts.map(({ title }) => title);
  const spoken = reworded(text, 'spokenKeys', review.spoken);
  const conflict = (keys: string): string => `${text.recordingConflict(keys, titles)} ${text.recordingChoice}`;
  const warning = chiefWarning(review);
  return keyed(
    explanation.keys,
    html`${
      titles.length
        ? html`<p class="recording-notice recording-conflict" part="conflict">
            ${icon(WARNING)}${withSpoken(conflict(explanation.label), conflict(spoken))}</p>`
        : html`<p class="visually-hidden">${spoken}</p>`
    }
    ${warning ? warningView(sentenceOf(warning, review, text)) : nothing}`,
  );
}

/** All that `chiefNotice` leaves out. */
export function otherNotices(review: KeyReview, text: Text): unknown {
  const { warnings, keepBothReason: beaten } = review;
  const chief = chiefWarning(review);
  const ifBoth = (reason: string): string => text.recordingBeaten(reworded(text, 'sentence', reason));
  return [
    ...warnings.filter((warning) => warning !== chief).map((warning) => sentenceOf(warning, review, text)),
    ...(beaten ? [withSpoken(ifBoth(beaten.shown), ifBoth(beaten.spoken))] : []),
  ].map(warningView);
}
