import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { capOf, type Press, spokenForm } from '../../../../core/src/internal.ts';
import { lifecycleOf } from '../../../../renderer/src/internal.ts';
import { keyCaps } from '../../base/key-caps.ts';
import { reword } from '../../base/reword.ts';
import type { Panel, PanelHost } from '../panel.ts';
import type { RecordingPanel } from '../recording/panel.ts';
import type { ReservedKeys } from '../recording/reserved-keys.ts';
import type { RecordingStrings } from '../recording/strings.ts';
import { reworded } from '../spoken.ts';
import type { PageStrings } from '../strings.ts';
import { emsOf } from './cap-width.ts';
import { createChooser } from './chooser.ts';
import { watchModifiers } from './held-modifiers.ts';
import type { Modifier } from './legends.ts';
import { describeKeyboard, type KeyboardPicture, type PictureKey, primaryOf } from './picture.ts';
import { neighbourOf, type Shape } from './shapes.ts';
import { KEYBOARD_STRINGS, type KeyboardStrings } from './strings.ts';

export { KEYBOARD_STRINGS } from './strings.ts';
export { keyboardStyles } from './styles.ts';

const SHAPES = { ansi: 'keyboardAnsi', iso: 'keyboardIso', jis: 'keyboardJis' } as const;
const MARKS = {
  command: 'keyboardTaken',
  sequence: 'keyboardSequence',
  menu: 'keyboardMenu',
  system: 'keyboardSystem',
  conflict: 'keyboardConflict',
} as const;
/** For the keys that JIS and Brazilian keyboards squeeze. */
const NARROW_CAPS: Readonly<Record<string, string>> = { backspace: '⌫', shift: '⇧' };

/** By element, so that the user's choice outlasts closing the picture. */
const chosenShapes = /* @__PURE__ */ new WeakMap<object, Shape>();

const wordsIn = (text: string): string[] =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

const isSamePress = (a: Press, b: Press | null): boolean =>
  b !== null && (Object.keys(a) as (keyof Press)[]).every((field) => a[field] === b[field]);

/** A live picture of the user's keyboard that shows which keys are taken, and gives a free one to a command. */
export function createKeyboardPanel(
  host: PanelHost<KeyboardStrings & RecordingStrings & PageStrings>,
  getReserved: () => ReservedKeys | undefined,
  record: RecordingPanel['open'],
): Panel {
  const { shortcuts, element } = host;
  const { platform } = shortcuts.getState();
  const chooser = createChooser(host, record);
  let chosen: readonly Modifier[] = [primaryOf(platform)];
  let held: readonly Modifier[] = [];
  let tabStop = 'KeyA';
  let focused: string | undefined;
  let hovered: string | undefined;
  let unwatch: (() => void) | undefined;

  // The legends show what presses teach, even where no label moves.
  const stopFollowing = lifecycleOf(shortcuts).watch(['layout'], () => element.requestUpdate());
  const modifiers = (): readonly Modifier[] => (held.length ? held : chosen);
  const picture = (): KeyboardPicture =>
    describeKeyboard(shortcuts, {
      modifiers: modifiers(),
      shape: chosenShapes.get(element),
      reservedKeys: getReserved(),
    });
  const buttonAt = (code: string): HTMLElement | null =>
    element.renderRoot.querySelector(`.keyboard-key[data-code="${code}"]`);
  const codeOf = ({ target }: Event): string | undefined =>
    (target as Element).closest<HTMLElement>('.keyboard-key')?.dataset.code;
  /** Makes an event listener that renders afterwards. */
  const change =
    <T>(action: (value: T) => unknown) =>
    (value: T): void => {
      action(value);
      element.requestUpdate();
    };

  const toggle = (modifier: Modifier): void => {
    chosen = chosen.includes(modifier) ? chosen.filter((name) => name !== modifier) : [...chosen, modifier];
  };

  const choose = ({ modifier, press, useCount, keptBy }: PictureKey): void => {
    if (modifier) toggle(modifier);
    else {
      // The chosen key stays in view once the real modifiers come up.
      chosen = modifiers();
      if (isSamePress(press, host.press)) host.filterByPress(null);
      else if (useCount) host.filterByPress(press);
      else if (!keptBy) chooser.open(press);
    }
  };

  const move = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const next = neighbourOf(picture().rows, codeOf(event) ?? '', event.key);
    if (!next) return;
    event.preventDefault();
    buttonAt(next)?.focus();
  };

  const usesOf = ({ uses, useCount, status, keptBy }: PictureKey): string => {
    const { text } = host;
    if (keptBy?.kind === 'app') return reworded(text, 'sentence', keptBy.reason);
    if (keptBy) return keptBy.kind === 'system' ? text.keyboardSystemUse : text.keyboardEditingUse;
    if (!useCount) return text.keyboardFree;
    const named = uses.map(({ kind, title, label }) =>
      kind === 'sequence'
        ? text.keyboardSequenceUse(title, label)
        : kind === 'menu'
          ? text.keyboardMenuUse(title)
          : title,
    );
    const all = text.keyboardUses(named, useCount - uses.length);
    return status === 'conflict' ? text.keyboardConflictOf(all) : all;
  };

  const namedCap = ({ name, width }: PictureKey): string => {
    if (name === 'space') return '';
    const cap = capOf(name, shortcuts.getState());
    const { keyboardShortCap } = host.text;
    // A locale may name a key and have no short caps. "Del" is not short for "Entf".
    const isForeign = keyboardShortCap === KEYBOARD_STRINGS.keyboardShortCap && cap !== capOf(name, { platform });
    return (width <= 4 && NARROW_CAPS[name]) || (isForeign ? cap : (keyboardShortCap(name) ?? cap));
  };

  const face = (key: PictureKey): unknown =>
    key.legends
      ? html`<span class="keyboard-shifted">${key.legends.shifted}</span> <span class="keyboard-latin">${key.legends.latin}</span> <span class="keyboard-main">${key.legends.main}</span>`
      : reword('keyCap', namedCap(key));

  /** Voice control finds a key by what is on it, so a cap such as "PgUp" or "Z Я" is part of the name. */
  const nameOf = (key: PictureKey): string => {
    const { text } = host;
    const { legends, spoken } = key;
    const cap = legends ? [legends.shifted, legends.latin, legends.main].filter(Boolean).join(' ') : namedCap(key);
    const said = wordsIn(spoken);
    const keys = wordsIn(cap).every((word) => said.includes(word)) ? spoken : text.keyboardWithCap(spoken, cap);
    return key.modifier ? keys : text.keyboardKey(keys, usesOf(key));
  };

  const keyView = (key: PictureKey, isTall: boolean, stop: string): unknown => {
    const { code, width, modifier, legends } = key;
    const status = key.keptBy ? 'system' : key.status;
    if (!code) return html`<span class="keyboard-w${width}"></span>`;
    const form = !legends ? 'named' : legends.shifted || legends.latin ? 'stacked' : 'single';
    return html`<button
      type="button"
      class="keyboard-key keyboard-w${width} keyboard-${form} keyboard-is-${status} ${isTall ? 'keyboard-tall' : ''}"
      part="keyboard-key keyboard-key-${modifier ? 'modifier' : status}"
      .style=${legends ? '' : `--_ems:${emsOf(reworded(host.text, 'keyCap', namedCap(key)))}`}
      data-code=${code}
      tabindex=${code === stop ? 0 : -1}
      aria-label=${nameOf(key)}
      aria-pressed=${modifier ? modifiers().includes(modifier) : isSamePress(key.press, host.press)}
      @click=${change(() => choose(key))}
    >${face(key)}</button>`;
  };

  const controls = ({ available, shape: shown }: KeyboardPicture): unknown => html`
    <div class="keyboard-bar">
      <div role="group" aria-label=${host.text.keyboardModifiers}>
        ${available.map(
          (name) => html`<button
            type="button"
            aria-label=${platform === 'mac' ? spokenForm([[name]], shortcuts.getState()) : nothing}
            aria-pressed=${modifiers().includes(name)}
            @click=${change(() => toggle(name))}
          >${reword('keyCap', capOf(name, shortcuts.getState()))}</button>`,
        )}
      </div>
      <div role="group" aria-label=${host.text.keyboardShape}>
        ${(Object.keys(SHAPES) as Shape[]).map(
          (name) => html`<button
            type="button"
            class="quiet"
            aria-pressed=${name === shown}
            @click=${change(() => chosenShapes.set(element, name))}
          >${host.text[SHAPES[name]]}</button>`,
        )}
      </div>
    </div>
  `;

  const caption = (keys: readonly PictureKey[]): unknown => {
    const key =
      keys.find(({ code, modifier }) => !modifier && code === (hovered ?? focused)) ??
      keys.find(({ press }) => isSamePress(press, host.press));
    if (key) return html`${keyCaps([key.caps])}<span>${usesOf(key)}</span>`;
    const { keyboardHint, keyboardNoLayout } = host.text;
    return html`<span class="muted">${shortcuts.getState().layout ? keyboardHint : keyboardNoLayout}</span>`;
  };

  const onFocus = change((event: Event) => {
    focused = codeOf(event);
    hovered = undefined;
    tabStop = focused ?? tabStop;
  });

  return {
    render() {
      const view = element.ownerDocument.defaultView;
      if (view) {
        unwatch ??= watchModifiers(view, shortcuts, (now) => {
          held = now;
          if (buttonAt('Space')) element.requestUpdate();
        });
      }
      const shown = picture();
      const keys = shown.rows.flat();
      const stop = keys.some(({ code }) => code === tabStop) ? tabStop : 'KeyA';
      // A new layout can bring another shape, which drops the focused key or moves it to another row.
      const before = focused && buttonAt(focused);
      if (before) queueMicrotask(() => before.isConnected || buttonAt(stop)?.focus());

      return html`
        <div class="keyboard" part="keyboard">
          ${controls(shown)}
          <div
            class="keyboard-board"
            part="keyboard-board"
            role="toolbar"
            aria-label=${host.text.keyboardLabel}
            @keydown=${move}
            @focusin=${onFocus}
            @focusout=${change(() => (focused = undefined))}
            @pointerover=${change((event: Event) => (hovered = codeOf(event) ?? hovered))}
            @pointerleave=${change(() => (hovered = undefined))}
          >
            ${shown.rows.map(
              (row) =>
                html`<div class="keyboard-row">${repeat(
                  row,
                  ({ code }) => code,
                  (key) => keyView(key, key.code === 'Enter' && shown.shape !== 'ansi', stop),
                )}</div>`,
            )}
          </div>
          <div class="keyboard-foot">
            <p class="keyboard-caption" part="keyboard-caption">${caption(keys)}</p>
            <p class="keyboard-marks muted" aria-hidden="true">
              ${Object.entries(MARKS).map(
                ([status, word]) => html`<span><i class="keyboard-is-${status}"></i>${host.text[word]}</span>`,
              )}
            </p>
          </div>
        </div>
        ${chooser.render()}
      `;
    },
    dispose() {
      chooser.dispose();
      stopFollowing();
      unwatch?.();
    },
  };
}
