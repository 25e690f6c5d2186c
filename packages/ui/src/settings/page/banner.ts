import { html, nothing } from 'lit';
import { inWords, type Phrase, type Problem, phraseOf } from '../../../../core/src/internal.ts';
import { backendOf } from '../../../../renderer/src/internal.ts';
import { icon, WARNING } from '../../base/icon.ts';
import { reword } from '../../base/reword.ts';
import type { PageHost } from './page.ts';

const MOST_SHOWN = 4;

/** Tells what could not be read. `openFile` is there if the settings are in a file. */
export function createBanner(host: PageHost): { render(): unknown; openFile: (() => Promise<void>) | undefined } {
  const { bridge } = backendOf(host.shortcuts);
  let failure: Phrase | undefined;
  let hadProblems = false;

  const openFile = async (): Promise<void> => {
    try {
      await bridge?.openSettingsFile();
      failure = undefined;
    } catch (error) {
      failure = phraseOf(error);
    }
    host.element.requestUpdate();
    await host.element.updateComplete;
    if (failure) host.element.renderRoot.querySelector('.banner')?.scrollIntoView({ block: 'center' });
  };

  const describe = ({ message, line, column }: Problem): unknown =>
    html`<p>${reword('sentence', message)} ${line ? html`<span class="banner-place">${host.text.problemPlace(line, column)}</span>` : nothing}</p>`;

  return {
    openFile: bridge ? openFile : undefined,
    render() {
      const { text } = host;
      const problems = host.model.getState().problems.filter(({ kind }) => kind !== 'save');
      if (hadProblems && !problems.length) failure = undefined;
      hadProblems = problems.length > 0;
      if (!hadProblems && !failure) return nothing;
      // Many skipped entries must not hide that the whole file cannot be read.
      const ordered = [...problems].sort((a, b) => Number(a.kind === 'entry') - Number(b.kind === 'entry'));
      return html`<div class="banner" part="banner" role="alert">
        ${icon(WARNING)}
        <div class="banner-text">
          ${ordered[0]?.kind === 'entry' ? html`<p><b>${text.problemsHeading}</b></p>` : nothing}
          ${ordered.slice(0, MOST_SHOWN).map(describe)}
          ${problems.length > MOST_SHOWN ? html`<p>${text.moreProblems(problems.length - MOST_SHOWN)}</p>` : nothing}
          ${failure ? html`<p>${text.openFileFailed(inWords(failure, host.shortcuts.getState().locale))}</p>` : nothing}
        </div>
        ${bridge ? html`<button @click=${openFile}>${text.openFile}</button>` : nothing}
      </div>`;
    },
  };
}
