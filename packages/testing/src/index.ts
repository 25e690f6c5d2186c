export { type AuditOptions, auditKeymap, type Finding, type Occurrence } from './audit.ts';
export { layoutIds } from './bundled-layouts.ts';
export { getLayout, type LayoutSource } from './get-layout.ts';
export { type KeysToPress, keyEvent, type PressOptions, type SimulatedKeyEvent } from './key-event.ts';
export { drivePalette, type PaletteDriver } from './palette.ts';
export { press } from './press.ts';
