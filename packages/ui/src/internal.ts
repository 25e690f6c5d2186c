// What the other packages may import from this one. None of it is public unless a public entry exports it too.
export type { KeywrightCheatsheet } from './cheatsheet/cheatsheet-element.ts';
export type { KeywrightHints } from './hints/hints-element.ts';
export type { KeywrightKbd } from './kbd/kbd-element.ts';
export type { KeywrightLayoutOffer } from './layout-offer/layout-offer-element.ts';
export { CLOSED } from './palette/defaults.ts';
export type { KeywrightPalette } from './palette/element/palette-element.ts';
export { createPaletteModel } from './palette/model.ts';
export type { PaletteModel, PaletteOptions, PaletteState } from './palette/types.ts';
export type { UiSections } from './sections.ts';
export type { KeywrightSequence } from './sequence/sequence-element.ts';
export type { KeywrightSettings } from './settings/page/settings-element.ts';
