import { type Grammar, grammarOf } from '../../../core/src/internal.ts';

/** One for all the English tables, so that each formatter is made once. */
export const english: Grammar = /* @__PURE__ */ grammarOf('en');
