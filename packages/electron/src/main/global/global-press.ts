import type { WebContents } from 'electron';
import {
  argsOf,
  type Binding,
  type Contender,
  filterContenders,
  isGlobal,
  pressOf,
  resolveAll,
  type Stroke,
} from '../../../../core/src/internal.ts';
import { type Destination, seenFromOutside } from '../runtime/main-situation.ts';
import type { Runtime } from '../runtime/runtime.ts';

/** Offers a press to each contender in turn. Returns whether one took it. */
function runFirst(runtime: Runtime, page: WebContents | undefined, first: Contender<Destination> | undefined): boolean {
  for (let contender = first; contender; contender = contender.next()) {
    const { binding, handlers } = contender;
    if (page && handlers[0]?.process === 'page') {
      runtime.sendBinding(page, binding);
      return true;
    }
    if (runtime.runInMain(binding.command.id, argsOf(binding))) return true;
  }
  return false;
}

/** Runs a global binding in a page that does not have the keyboard, or in main. */
function runFromOutside(
  runtime: Runtime,
  page: WebContents | undefined,
  stroke: Stroke,
  counts: (binding: Binding) => boolean = () => true,
): boolean {
  const keymap = runtime.keymap(page);
  const first = resolveAll(keymap, seenFromOutside(runtime.situationIn(page), keymap), [stroke]);
  const global = filterContenders(first, (binding) => isGlobal(binding) && counts(binding));
  return runFirst(runtime, page, global);
}

/** A global binding that the active page lacks runs where it is registered: in the page that had focus last, or else in main. */
function runInOwner(runtime: Runtime, active: WebContents | undefined, stroke: Stroke): boolean {
  const isElsewhere = ({ command, keys }: Binding): boolean =>
    !runtime
      .keymap(active)
      .bindingsOf(command.id)
      .some((own) => own.keys === keys && isGlobal(own));
  const others = runtime.pages.all().filter((page) => page !== active);
  return [...others.reverse(), undefined].some((page) => runFromOutside(runtime, page, stroke, isElsewhere));
}

/** Runs what a grabbed press stands for. The OS reports no release, so a hold ends as soon as it has started. */
export function runGlobalPress(runtime: Runtime, stroke: Stroke, hasFocus: boolean): void {
  const page = runtime.pages.active();
  if (!hasFocus) {
    if (!runFromOutside(runtime, page, stroke)) runInOwner(runtime, page, stroke);
    return;
  }
  if (page && runtime.isRecording()) {
    handOver(runtime, page, stroke);
    return;
  }
  const keymap = runtime.keymap(page);
  const first = resolveAll(keymap, runtime.situationIn(page), [stroke]);
  const status = page && runtime.statusOf(page);
  const isWanted = first || status?.paused || status?.pending.length || keymap.match([stroke]).longer.length;
  if (!isWanted && runInOwner(runtime, page, stroke)) return;
  if (!page || first?.handlers[0]?.process === 'main') {
    runFirst(runtime, page, first);
    return;
  }
  handOver(runtime, page, stroke);
}

/** The OS keeps a grabbed press from the page, so in the app's own window it is handed over as the key that it is. */
function handOver(runtime: Runtime, page: WebContents, stroke: Stroke): void {
  const { ctrl: ctrlKey, shift: shiftKey, alt: altKey, meta: metaKey } = pressOf(stroke.code, stroke.mods);
  const event = { key: stroke.key, code: stroke.code, ctrlKey, shiftKey, altKey, metaKey };
  for (const type of ['keydown', 'keyup']) runtime.sendKey(page, { ...event, type }, 'global');
}
