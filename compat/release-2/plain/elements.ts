import type { KeyDescription, Shortcuts } from 'keywright';
import {
  createPaletteModel,
  KeywrightLayoutOffer,
  type PaletteAction,
  type PaletteItem,
  type PaletteKeys,
} from 'keywright/ui';
import type { CSSResultGroup, LitElement } from 'lit';
import { read, unreachable } from '../../release-1/plain/read.ts';
import { shortcuts } from './registry.ts';
import { layoutOfferStrings, paletteStrings, settingsStrings } from './strings.ts';

declare const json: unknown;

const offer: KeywrightLayoutOffer = document.createElement('keywright-layout-offer');
read<LitElement>(new KeywrightLayoutOffer());
read<CSSResultGroup>(KeywrightLayoutOffer.styles);
read<Shortcuts | undefined>(offer.shortcuts);
offer.shortcuts = shortcuts;
offer.strings = layoutOfferStrings;
offer.strings = { question: 'Which?', keyCap: (cap) => cap };
document.createElement('keywright-kbd').args = json;
document.createElement('keywright-palette').strings = paletteStrings;
document.createElement('keywright-settings').strings = settingsStrings;

const keys: PaletteKeys = {
  next: 'ctrl+n',
  previous: ['ctrl+p', 'up'] as const,
  pageDown: null,
  pageUp: { mac: 'meta+up', default: 'pageup' },
  choose: 'enter',
  complete: 'tab',
  back: 'backspace',
  close: 'escape',
  deleteWord: 'ctrl+w',
  deleteAll: 'ctrl+u',
  rebind: 'f2',
};
const item: PaletteItem = { id: 'second', title: 'Second Tab', checked: true, command: 'tab.select', args: json };
read<boolean | undefined>(item.checked);
const palette = createPaletteModel(shortcuts, { keys, sources: [{ items: [item] }] });

/** Every action of the palette. */
export function describeAction(action: PaletteAction): KeyDescription | undefined {
  switch (action) {
    case 'next':
    case 'previous':
    case 'pageDown':
    case 'pageUp':
    case 'choose':
    case 'complete':
    case 'back':
    case 'close':
    case 'deleteWord':
    case 'deleteAll':
    case 'rebind':
      return palette.keysFor?.(action);
    default:
      return unreachable(action);
  }
}
