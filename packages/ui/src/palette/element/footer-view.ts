import { html, nothing, type TemplateResult } from 'lit';
import { describeKeys } from '../../../../renderer/src/internal.ts';
import { keyCaps } from '../../base/key-caps.ts';
import type { PaletteState } from '../types.ts';
import type { ViewHost } from './host.ts';
import type { Rebinding } from './rebinding.ts';

/** What the keys do now. Each hint is a button too, for the pointer; the keyboard has no need to visit them. */
export function footerView(host: ViewHost, rebinding: Rebinding, state: PaletteState): TemplateResult {
  const { model, shortcuts } = host;
  const text = host.text();
  const item = state.rows[state.active]?.item;
  const id = rebinding.commandOf(item);
  const isMac = shortcuts.getState().platform === 'mac';
  const enter = isMac ? '↩' : 'Enter';

  const hint = (label: string, caps: string[], spoken: string, act: () => unknown): TemplateResult =>
    html`<button type="button" class="quiet" part="hint" tabindex="-1" @click=${act}>${label} ${keyCaps([caps], spoken)}</button>`;
  const rebind = (command: string): TemplateResult =>
    hint(
      describeKeys(shortcuts, command).label ? text.changeShortcut : text.addShortcut,
      [isMac ? '⌘' : 'Ctrl', enter],
      isMac ? 'Command Enter' : 'Control Enter',
      () => rebinding.start(command),
    );
  const choose = item && host.opens(item) ? text.enter : text.choose;
  const canGoBack = state.breadcrumb.length > 0 && !state.query;

  return html`<div class="footer" part="footer">
    ${hint(text.close, ['Esc'], 'Escape', model.hide)}
    ${canGoBack ? hint(text.back, [isMac ? '⌫' : 'Backspace'], 'Backspace', model.back) : nothing}
    <span class="footer-gap"></span>
    ${id === undefined ? nothing : rebind(id)}
    ${item || state.asking ? hint(state.asking ? text.confirm : choose, [enter], 'Enter', () => model.choose()) : nothing}
  </div>`;
}
