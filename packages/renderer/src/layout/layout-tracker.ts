import {
  type Bridge,
  CTRL,
  explainCommand,
  hasAltGr,
  isImePress,
  isModifierKey,
  type KeyEventLike,
  type Keymap,
  type Knowledge,
  knowledgeOf,
  type Layout,
  type LayoutOrigin,
  type LayoutStatus,
  learn,
  META,
  pressId,
  SHIFT,
  type Stroke,
  TYPING_CODES,
  type UntilDisposed,
  usLayout,
} from '../../../core/src/internal.ts';
import { windowOf } from '../events.ts';
import type { ShortcutsState, Store } from '../state/state.ts';
import { readBrowserLayout } from './browser-layout.ts';

/** Keeps the state's layout up with the best map that there is, and with what the user's presses show. */
export interface LayoutTracker {
  /** Hears a keydown before it is matched. The rest is what has been read from it already. */
  hear(event: KeyEventLike, key: string, code: string, mods: number): void;
  /** The layout, if it is more than main has sent. */
  forMain(): Layout | undefined;
}

/** What a tracker works with. */
export interface TrackerParts {
  keymap(): Keymap;
  readonly bridge: Bridge | undefined;
  readonly target: EventTarget | null;
  readonly untilDisposed: UntilDisposed;
  readonly store: Store;
  /** The `layout` option. */
  readonly given: Layout | null | undefined;
}

/** Whether a press may report something that its key does not type, or is nobody's business. */
function isUnfitToLearnFrom(event: KeyEventLike): boolean {
  // A script, such as a password manager's, takes the keyboard to be US, or makes its codes up.
  const isScripted = (event as Partial<Event>).isTrusted === false;
  if (isScripted || isImePress(event) || event.getModifierState?.('CapsLock')) return true;
  const field = (event.composedPath?.()[0] ?? event.target) as Partial<HTMLInputElement> | null | undefined;
  return field?.type === 'password';
}

export function trackLayout({ store, keymap, bridge, target, untilDisposed, given }: TrackerParts): LayoutTracker {
  const { platform } = store.get();
  let status: LayoutStatus = given ? 'ok' : 'none';
  let origin: LayoutOrigin = given ? 'app' : 'none';
  /** With no map, presses are held against the US layout, which is what labels assume. */
  let known: Knowledge | undefined = given ? knowledgeOf(given) : undefined;
  /** After a dead key, the next letter reports the two combined. */
  let isComposing = false;
  /** Events do not report the fifth-level modifier, so it counts as held until a key gives one of its usual levels. */
  let isFifthLevel = false;
  let isStopped = false;

  const fields = (): Pick<ShortcutsState, 'layout' | 'layoutStatus' | 'layoutSource'> => {
    if (known?.isContradicted) {
      return { layout: known.layout, layoutStatus: status === 'ok' ? 'empty' : status, layoutSource: 'presses' };
    }
    return { layout: known && origin !== 'none' ? known.layout : null, layoutStatus: status, layoutSource: origin };
  };

  const adopt = (map: Layout | null, from: LayoutOrigin): void => {
    known = map ? knowledgeOf(map) : undefined;
    origin = map ? from : 'none';
  };

  const needsBrowser = (): boolean => given === undefined && !isStopped && status !== 'ok' && status !== 'loading';

  /** `lesson` is the press that prompted the question. It still holds if the answer is a new map. */
  const askBrowser = async (lesson?: Stroke): Promise<void> => {
    const map = needsBrowser() && (await readBrowserLayout(platform));
    if (!map || !needsBrowser() || JSON.stringify(map.dump) === JSON.stringify(known?.map.dump)) return;
    adopt(map, 'browser');
    if (lesson) known = learn(knowledgeOf(map), lesson, platform);
    store.set(fields());
  };

  /** Most of what presses teach moves no label that anybody has asked for. Then nothing need be drawn again. */
  const publishLesson = (): void => {
    const current = keymap();
    const shown = [...current.ids()].filter((id) => current.bindingsOf(id).some(current.remembers));
    const looks = (): string =>
      JSON.stringify([store.get().layoutSource, shown.map((id) => explainCommand(keymap(), id))]);
    const before = looks();
    store.batch(() => {
      store.setQuietly(fields());
      if (looks() !== before) store.announce('layout');
    });
  };

  /** A quick test for nearly every press: it reports its level, and on this platform it could report nothing else. */
  const isNoNews = (key: string, code: string, mods: number): boolean => {
    const entry = known?.layout.keys.get(code);
    if (!entry) return key === ' ';
    const level = mods & SHIFT ? 1 : 0;
    const expected = known?.layout.dump.reports?.[pressId({ code, mods, altGr: false })] ?? entry.levels[level];
    return expected === key && !entry.dead[level] && (platform === 'linux' || !(mods & ~SHIFT));
  };

  const study = (event: KeyEventLike, stroke: Stroke): void => {
    const wasComposing = isComposing && !(stroke.mods & (CTRL | META));
    if (!isModifierKey(stroke.key)) isComposing = stroke.key === 'Dead' && !(stroke.mods & (CTRL | META));
    if (wasComposing || !stroke.key || !TYPING_CODES.includes(stroke.code) || isUnfitToLearnFrom(event)) return;
    const before = known ?? knowledgeOf(usLayout(platform));
    known = learn(before, stroke, platform);
    if (known === before) return;
    publishLesson();
    void askBrowser(stroke);
  };

  if (given === undefined) {
    const onFocus = (): void => void askBrowser();
    const view = target && windowOf(target);
    /** The browser does not tell of a change, so it is asked again at each focus. */
    const followBrowser = (): void => {
      view?.[needsBrowser() ? 'addEventListener' : 'removeEventListener']('focus', onFocus);
      void askBrowser();
    };
    const unsubscribe = bridge?.onLayout((report) => {
      status = report.layoutStatus;
      if (report.layout || origin === 'system') adopt(report.layout, 'system');
      store.set(fields());
      followBrowser();
    });
    if (!bridge) followBrowser();
    untilDisposed(() => {
      isStopped = true;
      view?.removeEventListener('focus', onFocus);
      unsubscribe?.();
    });
  }
  store.set(fields());

  return {
    hear(event, key, code, mods) {
      if (given === null) return;
      const isUsual = isNoNews(key, code, mods);
      if (isUsual) isFifthLevel = false;
      if (!isFifthLevel && (isComposing || !isUsual)) study(event, { key, code, mods, altGr: hasAltGr(event) });
      isFifthLevel ||= key === 'ShiftLevel5';
    },
    forMain() {
      const { layout } = store.get();
      return given === undefined && layout && (origin !== 'system' || layout !== known?.map) ? layout : undefined;
    },
  };
}
