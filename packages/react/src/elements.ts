import type { ReactNode } from 'react';
import type {
  KeywrightCheatsheet,
  KeywrightHints,
  KeywrightKbd,
  KeywrightLayoutOffer,
  KeywrightPalette,
  KeywrightSequence,
  KeywrightSettings,
} from '../../ui/src/internal.ts';
import { type ElementComponent, wrapElement } from './elements-wrap.ts';
import type { CommandId } from './provider.ts';

/** Props of `ShortcutSettings`. */
export type ShortcutSettingsProps = Partial<
  Pick<KeywrightSettings, 'strings' | 'vscodeCommands' | 'reservedKeys' | 'showKeyboard'>
>;

/** `<keywright-settings>` on the provider's registry. Needs `import 'keywright/ui'`. */
export const ShortcutSettings: ElementComponent<KeywrightSettings, ShortcutSettingsProps> = /* @__PURE__ */ wrapElement(
  'keywright-settings',
  ['strings', 'vscodeCommands', 'reservedKeys', 'showKeyboard'],
);

/** Props of `Kbd`. */
export interface KbdProps extends Partial<Pick<KeywrightKbd, 'strings' | 'args'>> {
  command: CommandId;
}

/** `<keywright-kbd>` on the provider's registry. Needs `import 'keywright/ui'`. */
export const Kbd: ElementComponent<KeywrightKbd, KbdProps> = /* @__PURE__ */ wrapElement('keywright-kbd', [
  'strings',
  'args',
]);

/** Props of `Cheatsheet`. */
export interface CheatsheetProps extends Partial<Pick<KeywrightCheatsheet, 'strings'>> {
  /** The command that opens and closes it. Default: `keywright.cheatsheet`. */
  command?: CommandId;
}

/** `<keywright-cheatsheet>` on the provider's registry. Needs `import 'keywright/ui'`. */
export const Cheatsheet: ElementComponent<KeywrightCheatsheet, CheatsheetProps> = /* @__PURE__ */ wrapElement(
  'keywright-cheatsheet',
  ['strings'],
);

/** Props of `Palette`. */
export interface PaletteProps
  extends Partial<
    Pick<
      KeywrightPalette,
      'options' | 'strings' | 'open' | 'query' | 'renderRow' | 'renderIcon' | 'rowHeight' | 'reservedKeys'
    >
  > {
  onOpenChange?(open: boolean): void;
  onQueryChange?(query: string): void;
  /** Elements for the slots `header`, `footer` and `empty`. */
  children?: ReactNode;
}

/** `<keywright-palette>` on the provider's registry. Needs `import 'keywright/ui'`. */
export const Palette: ElementComponent<KeywrightPalette, PaletteProps> = /* @__PURE__ */ wrapElement(
  'keywright-palette',
  ['options', 'strings', 'open', 'query', 'renderRow', 'renderIcon', 'rowHeight', 'reservedKeys'],
  { onOpenChange: 'open-change', onQueryChange: 'query-change' },
);

/** Props of `Hints`. */
export interface HintsProps extends Partial<Pick<KeywrightHints, 'strings' | 'zones'>> {
  /** The command that shows the labels. Default: `keywright.hints`. */
  command?: CommandId;
}

/** `<keywright-hints>` on the provider's registry. Needs `import 'keywright/ui'`. */
export const Hints: ElementComponent<KeywrightHints, HintsProps> = /* @__PURE__ */ wrapElement('keywright-hints', [
  'strings',
]);

/** Props of `LayoutOffer`. */
export type LayoutOfferProps = Partial<Pick<KeywrightLayoutOffer, 'strings'>>;

/** `<keywright-layout-offer>` on the provider's registry. Needs `import 'keywright/ui'`. */
export const LayoutOffer: ElementComponent<KeywrightLayoutOffer, LayoutOfferProps> = /* @__PURE__ */ wrapElement(
  'keywright-layout-offer',
  ['strings'],
);

/** Props of `Sequence`. */
export type SequenceProps = Partial<Pick<KeywrightSequence, 'strings' | 'delay'>>;

/** `<keywright-sequence>` on the provider's registry. Needs `import 'keywright/ui'`. */
export const Sequence: ElementComponent<KeywrightSequence, SequenceProps> = /* @__PURE__ */ wrapElement(
  'keywright-sequence',
  ['strings', 'delay'],
);
