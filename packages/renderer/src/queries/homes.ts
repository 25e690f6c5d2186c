// Where in the app each command is handled. Until a registry asks about the app, that is always its own page.

import {
  canRun,
  getOrCreate,
  type KeyEventLike,
  type OtherPage,
  type Situation,
  situationWith,
  strokeOf,
  unpackContext,
} from '../../../core/src/internal.ts';
import type { Preview, PreviewParts } from '../dispatch/preview.ts';
import { focusAround } from '../focus/page-focus.ts';
import { RegisteredHandler } from '../handlers/handlers.ts';
import type { Shortcuts } from '../registry/api.ts';
import { RELAY } from '../registry/page-link.ts';
import { backendOf, handlingOf, keymapOf, listeningOf } from '../registry/parts.ts';

/** A page that handles commands, or main as one page reaches it. */
export interface Home {
  /** 0 for this window. */
  readonly window: number;
  readonly situation: Situation<RegisteredHandler>;
  /** A command's handlers there, ready or not. */
  handlersOf(id: string): readonly RegisteredHandler[];
}

/** The homes of an app at one moment. */
export interface Homes {
  /** In the order in which they get a key. */
  readonly all: readonly Home[];
  /** The pages that the user works in: those of this window, and of the next if this one handles nothing. */
  readonly near: readonly Home[];
  of(id: string): Home;
}

const otherHomes = /* @__PURE__ */ new WeakMap<OtherPage, Home>();
const ignore = (): void => {};

/** Its handlers stand in for the real ones, and are never called. */
function homeIn({ window, handlers: notes, layers, context, paused }: OtherPage): Home {
  const all = new Map<string, RegisteredHandler[]>();
  const ready = new Map<string, RegisteredHandler[]>();
  for (const { id, isEnabled, isNear, inFields, heedsDialogs } of notes) {
    const within = isNear === undefined ? undefined : () => null;
    const handler = new RegisteredHandler(ignore, { enabled: isEnabled, within, inFields, heedsDialogs }, ignore);
    for (const map of isEnabled && isNear !== false ? [all, ready] : [all])
      getOrCreate(map, id, () => []).push(handler);
  }
  const situation = { layers, context: unpackContext(context), paused, focus: {}, handlers: ready };
  return { window, situation, handlersOf: (id) => all.get(id) ?? [] };
}

/** `own` is the situation in the registry's page. The order is that in which main chooses a page. */
export function homesOf(shortcuts: Shortcuts, own = handlingOf(shortcuts).situationAt(focusAround())): Homes {
  const { handlersOf } = handlingOf(shortcuts);
  const others = (backendOf(shortcuts).app.known.pages ?? []).map((page) =>
    getOrCreate(otherHomes, page, () => homeIn(page)),
  );
  const only = (isForMain: boolean, list: readonly RegisteredHandler[] = []): RegisteredHandler[] =>
    list.filter(({ options }) => (options === RELAY) === isForMain);
  const here: Home = { window: 0, situation: own, handlersOf };
  if (!others.length) return { all: [here], near: [here], of: () => here };

  const ownPage: Home = {
    window: 0,
    situation: situationWith(own, { handlers: { get: (id) => only(false, own.handlers.get(id)) } }),
    handlersOf: (id) => only(false, handlersOf(id)),
  };
  const pages = [ownPage, ...others];
  const keymap = keymapOf(shortcuts);
  const listed = keymap.listed();
  const isBare = !pages.some((page) => !page.window && listed.some(({ id }) => page.handlersOf(id).length));
  const near = pages.filter(({ window }) => window <= Number(isBare));

  // The condition of a command that main handles reads the context of all these pages, the nearest first.
  const context = new Map(near.flatMap(({ situation }) => [...situation.context]).reverse());
  const inMain = (id: string): RegisteredHandler[] => only(true, handlersOf(id));
  const mains = near.map(({ situation }) => ({
    window: 0,
    situation: situationWith(situation, { context, handlers: { get: inMain } }),
    handlersOf: inMain,
  }));
  const all = [...pages.filter(({ window }) => !window), ...mains, ...pages.filter(({ window }) => window)];

  return {
    all,
    near,
    of(id) {
      const command = keymap.command(id);
      const handling = all.filter((home) => home.handlersOf(id).length);
      // A key never passes from one window to another.
      const rivals = handling.filter(({ window }) => window === handling[0]?.window);
      return rivals.find(({ situation }) => command && canRun(command, situation)) ?? rivals[0] ?? ownPage;
    },
  };
}

/** A command's handlers, ready or not, in the page where it is handled. */
export function handlersInApp(shortcuts: Shortcuts, id: string): readonly RegisteredHandler[] {
  return homesOf(shortcuts).of(id).handlersOf(id);
}

/** What a keydown would do in the page where its command is handled. */
export interface AppPreview extends Preview {
  readonly homes: Homes;
}

/** Puts a keydown to each home in turn, until one would take it. */
export function previewInApp(shortcuts: Shortcuts, event: KeyEventLike, parts: PreviewParts = {}): AppPreview {
  const { preview } = listeningOf(shortcuts);
  const own = preview(event, parts);
  const homes = homesOf(shortcuts, own.situation);
  if (homes.all.length === 1) return { ...own, homes };

  const previewIn = (home: Home): Preview => {
    const { layers, context, paused, handlers } = home.situation;
    const get = (id: string): ReturnType<typeof handlers.get> => (homes.of(id) === home ? handlers.get(id) : undefined);
    return preview(event, { ...parts, layers, context, paused, handlers: { get } });
  };
  const taken = homes.all.map(previewIn).find(({ decision }) => decision.action !== 'nothing');
  const { ends, longer } = keymapOf(shortcuts).match('steps' in own.decision ? own.decision.steps : [strokeOf(event)]);
  const chief = ends[0] ?? longer[0];
  return { ...(taken ?? (chief ? previewIn(homes.of(chief.command.id)) : own)), homes };
}
