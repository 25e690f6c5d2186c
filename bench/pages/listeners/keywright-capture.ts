import { startWith } from './keywright-letters.ts';

export const start = startWith({ capture: true });
