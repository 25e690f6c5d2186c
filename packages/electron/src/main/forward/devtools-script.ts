import {
  ALT,
  CTRL,
  META,
  MODIFIER_KEYS,
  PASSIVE_KEYS,
  SHIFT,
  SPELLED,
  type Stroke,
} from '../../../../core/src/internal.ts';

/** A press that the input machine would keep from DevTools, and those that it would keep after that one. */
export interface Grab {
  readonly stroke: Stroke;
  readonly next: Grab[];
}

/** What DevTools tell main. */
export type Report =
  { readonly type: 'keydown'; readonly stroke: Stroke } | { readonly type: 'click' | 'text' | 'blur' };

// Text, because an app's bundler may add names to a function that DevTools do not have.
const LISTENER = `(globalThis[Symbol.for('keywright.devtools')] ??= (() => {
  const queue = [];
  let first = [], next, last, wake, ui;
  // DevTools prevent one of their own shortcuts only once its code has loaded, which the first time is too late.
  import(new URL('ui/legacy/legacy.js', location.href)).then((module) => { ui = module; }, () => {});
  const isTheirs = (event) => {
    try {
      const key = ui.KeyboardShortcut.KeyboardShortcut.makeKeyFromEvent(event);
      return ui.ShortcutRegistry.ShortcutRegistry.instance().applicableActions(key).length > 0;
    } catch {
      return false;
    }
  };
  const report = (input, grabs) => {
    next = grabs?.length ? grabs : undefined;
    if (wake) wake(input);
    else queue.push(input);
    wake = undefined;
  };
  const hear = (event) => {
    const { key, code } = event;
    if (!event.isTrusted || event.defaultPrevented || event.isComposing || ${MODIFIER_KEYS}.test(key)) return;
    const mods = event.ctrlKey * ${CTRL} + event.shiftKey * ${SHIFT} + event.altKey * ${ALT} + event.metaKey * ${META};
    const isIt = ({ stroke }) =>
      stroke.mods === mods && (stroke.code === '${SPELLED}' ? stroke.key === key.toLowerCase() : stroke.code === code);
    const grab = event.repeat ? last && isIt(last) && last : (next ?? first).find(isIt);
    if (!grab && next && !event.repeat && !${PASSIVE_KEYS}.test(key)) report({ type: 'text' });
    if (!grab || (!next && isTheirs(event))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    last = grab;
    const stroke = { key, code, mods, altGr: event.getModifierState('AltGraph') };
    if (!event.repeat) report({ type: 'keydown', stroke }, grab.next);
  };
  addEventListener('keydown', (event) => next && hear(event), true);
  addEventListener('keydown', hear);
  addEventListener('pointerdown', () => next && report({ type: 'click' }), true);
  addEventListener('beforeinput', () => next && report({ type: 'text' }), true);
  addEventListener('blur', () => next && report({ type: 'blur' }));
  return {
    grab(grabs) { first = grabs; },
    rewind() { next = undefined; },
    next: () => queue.shift() ?? new Promise((resolve) => { wake = resolve; }),
  };
})())`;

/**
 * A script that makes DevTools take these presses, unless they act on the first key themselves. Taking has to happen there
 * and at once: a key that is left alone is typed, or fires the menu. So main works out the machine's answers ahead.
 */
export const grabScript = (grabs: readonly Grab[]): string => `${LISTENER}.grab(${JSON.stringify(grabs)})`;

/** A script that tells DevTools that the sequence is over. */
export const REWIND_SCRIPT: string = `${LISTENER}.rewind()`;

/** A script whose result is the next report. */
export const NEXT_SCRIPT: string = `${LISTENER}.next()`;
