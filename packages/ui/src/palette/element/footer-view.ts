import { html, nothing, type TemplateResult } from 'lit';
import { capOf, spokenForm } from '../../../../core/src/internal.ts';
import { describeKeys, type KeyDescription } from '../../../../renderer/src/internal.ts';
import { keyCaps } from '../../base/key-caps.ts';
import type { PaletteState } from '../types.ts';
import type { ViewHost } from './host.ts';
import type { Rebinding } from './rebinding.ts';

/** What the keys do now. Each hint is a button too, for the pointer; the keyboard has no need to visit them. */
export function footerView(host: ViewHost, rebinding: Rebinding, state: PaletteState): TemplateResult {
  const { model, shortcuts, keymap } = host;
  const text = host.text();
  const item = state.rows[state.active]?.item;
  const id = rebinding.commandOf(item);

  const hint = (
    label: string,
    { caps, spoken }: Pick<KeyDescription, 'caps' | 'spoken'>,
    act: () => unknown,
  ): unknown =>
    caps.length
      ? html`<button type="button" class="quiet" part="hint" tabindex="-1" @click=${act}>${label} ${keyCaps(caps, spoken)}</button>`
      : nothing;
  const rebind = (command: string): unknown =>
    hint(
      describeKeys(shortcuts, command).label ? text.changeShortcut : text.addShortcut,
      keymap.describe('rebind'),
      () => rebinding.start(command),
    );
  const choose = state.asking ? text.confirm : item && host.opens(item) ? text.enter : text.choose;
  const canGoBack = state.breadcrumb.length > 0 && !(state.query && keymap.edits('back'));
  const closeKey = keymap.describe('close');
  const escapeKey = {
    caps: [[capOf('escape', shortcuts.getState())]],
    spoken: spokenForm([['escape']], shortcuts.getState()),
  };
  const escapeGoesBack = state.breadcrumb.length > 0 && keymap.read({ key: 'Escape' }).action === 'back';

  return html`<div class="footer" part="footer">
    ${hint(text.close, closeKey.label || escapeGoesBack ? closeKey : escapeKey, model.hide)}
    ${canGoBack ? hint(text.back, keymap.describe('back'), model.back) : nothing}
    <span class="footer-gap"></span>
    ${id === undefined ? nothing : rebind(id)}
    ${item || state.asking ? hint(choose, keymap.describe('choose'), () => model.choose()) : nothing}
  </div>`;
}
