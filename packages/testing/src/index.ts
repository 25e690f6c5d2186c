export { layoutIds } from './bundled-layouts.ts';
export { getLayout, type LayoutSource } from './get-layout.ts';
