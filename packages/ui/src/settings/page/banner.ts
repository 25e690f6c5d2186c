import { html, nothing } from 'lit';
import { inWords, type Phrase, type Problem, phraseOf } from '../../../../core/src/internal.ts';
import { backendOf } from '../../../../renderer/src/internal.ts';
import { icon, WARNING } from '../../base/icon.ts';
import { reword } from '../../base/reword.ts';
import type { PageHost } from './page.ts';

const MOST_SHOWN = 4;

/** Tells what could not be read or saved. */
export function createBanner(host: PageHost): { render(): unknown } {
  const { bridge } = backendOf(host.shortcuts);
  let failure: Phrase | undefined;

  const openFile = async (): Promise<void> => {
    try {
      await bridge?.openSettingsFile();
      failure = undefined;
    } catch (error) {
      failure = phraseOf(error);
    }
    host.element.requestUpdate();
  };

  const describe = ({ message, line, column }: Problem): unknown =>
    html`<p>${reword('sentence', message)} ${line ? html`<span class="banner-place">${host.text.problemPlace(line, column)}</span>` : nothing}</p>`;

  return {
    render() {
      const { text } = host;
      const { problems } = host.model.getState();
      if (!problems.length) {
        failure = undefined;
        return nothing;
      }
      // Many skipped entries must not hide that nothing is being saved.
      const ordered = [...problems].sort((a, b) => Number(a.kind === 'entry') - Number(b.kind === 'entry'));
      return html`<div class="banner" part="banner" role="alert">
        ${icon(WARNING)}
        <div class="banner-text">
          ${ordered.slice(0, MOST_SHOWN).map(describe)}
          ${problems.length > MOST_SHOWN ? html`<p>${text.moreProblems(problems.length - MOST_SHOWN)}</p>` : nothing}
          ${failure ? html`<p>${text.openFileFailed(inWords(failure, host.shortcuts.getState().locale))}</p>` : nothing}
        </div>
        ${bridge ? html`<button @click=${openFile}>${text.openFile}</button>` : nothing}
      </div>`;
    },
  };
}
