import { ALT, CTRL, META, SHIFT, SPELLED, type Stroke } from '../../../../core/src/internal.ts';

/** How long DevTools wait for the next step of a sequence. It is a page's default. */
const SEQUENCE_MS = 1000;

// Text, because an app's bundler may add names to a function that DevTools do not have.
const LISTENER = `(globalThis[Symbol.for('keywright.devtools')] ??= (() => {
  const queue = [];
  let grabbed = [], steps = [], timer, wake, ui;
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
  const isStep = (step, { key, code, mods }) =>
    step?.mods === mods && (step.code === '${SPELLED}' ? step.key === key.toLowerCase() : step.code === code);
  const flush = () => {
    clearTimeout(timer);
    if (steps.length) queue.push(steps);
    steps = [];
    if (wake && queue.length) {
      wake(queue.shift());
      wake = undefined;
    }
  };
  const hear = (event) => {
    const { key, code } = event;
    if (!event.isTrusted || event.defaultPrevented || event.isComposing) return;
    if (/^(Control|Shift|Alt|AltGraph|Meta)$/.test(key)) return;
    const mods = event.ctrlKey * ${CTRL} + event.shiftKey * ${SHIFT} + event.altKey * ${ALT} + event.metaKey * ${META};
    const stroke = { key, code, mods, altGr: event.getModifierState('AltGraph') };
    const next = event.repeat && steps.length ? steps : [...steps, stroke];
    const matches = grabbed.filter((strokes) => next.every((each, index) => isStep(strokes[index], each)));
    // As in a page, Fn, a lock key or a layout switch leaves a sequence waiting.
    if (!matches.length && /^(Fn|WakeUp|ModeChange|Group.+|.+Lock)$/.test(key)) return;
    if (!matches.length || (!steps.length && isTheirs(event))) return flush();
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.repeat) return;
    steps = next;
    clearTimeout(timer);
    if (matches.some(({ length }) => length > next.length)) timer = setTimeout(flush, ${SEQUENCE_MS});
    else flush();
  };
  addEventListener('keydown', (event) => steps.length && hear(event), true);
  addEventListener('keydown', hear);
  addEventListener('blur', () => { steps = []; });
  return {
    grab(list) { grabbed = list; },
    next: () => queue.shift() ?? new Promise((resolve) => { wake = resolve; }),
  };
})())`;

/**
 * A script that makes DevTools take these presses and sequences, unless they act on the first key themselves. Taking
 * has to happen there and at once: a key that is left alone is typed, or fires the menu.
 */
export const grabScript = (grabbed: readonly (readonly Stroke[])[]): string =>
  `${LISTENER}.grab(${JSON.stringify(grabbed)})`;

/** A script whose result is the strokes that are next taken. */
export const NEXT_SCRIPT: string = `${LISTENER}.next()`;
