import type { Event, Input, InputEvent, WebContents } from 'electron';
import {
  argsOf,
  type Focus,
  fieldChords,
  getOrCreate,
  type ReadyHandler,
  reserveChords,
  situationWith,
} from '../../../../core/src/internal.ts';
import { situationOf } from '../runtime/main-situation.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { listenTo } from '../system/every-contents.ts';
import { askAboutKey, startNotes } from './ask-page.ts';
import { eventOf } from './input.ts';
import { createRouter, type Router } from './router.ts';
import { focusOf, passedOver, type Source, type Turn } from './turns.ts';
import { withholdKeys } from './withhold-keys.ts';

/** What `forwardKeys` was given. */
export interface Forwarding {
  readonly reserved: ReadonlySet<string>;
}

/** Offers the keys of one view, webview or page to the pages around it. */
export interface KeyRoute {
  /** Call it when a page has reported, or these contents have loaded or got focus. */
  refresh(): void;
  /** Ends the sequence and the holds that began here. */
  blur(): void;
  close(): void;
}

/** With no page, main stands in as the host. */
type Host = WebContents | undefined;

function routerTo(runtime: Runtime, host: Host): Router {
  const status = () => host && runtime.statusOf(host);
  return createRouter({
    keymap: () => runtime.keymap(host),
    situation() {
      const situation = situationOf(status(), (id) => !host && runtime.handlers.has(id));
      // The host cannot see the embedded page's fields and controls, so their rules apply here.
      return situationWith<ReadyHandler>(situation, { handlers: { get: (id) => situation.handlers.get(id) && [{}] } });
    },
    isPending: () => Boolean(status()?.pending.length),
    send: (event, except) => host && !host.isDestroyed() && runtime.sendKey(host, event, 'embedded', except),
    run: host ? undefined : (binding) => runtime.runInMain(binding.command.id, argsOf(binding)),
  });
}

export function openKeyRoute(runtime: Runtime, contents: WebContents, forwarding: Forwarding | undefined): KeyRoute {
  const reserved = forwarding?.reserved ?? reserveChords(fieldChords(runtime.platform), runtime.platform);
  const routers = new Map<Host, Router>();
  const withheld = withholdKeys(runtime, contents);
  /** The keys that the page has yet to answer for, each with its keyup if that has come meanwhile. */
  const asked = new Set<{ readonly code: string; keyup?: Input }>();
  let lastAnswer: Promise<unknown> = Promise.resolve();
  let hasNotes = false;

  const isInFrame = (): boolean => Boolean(runtime.statusOf(contents)?.isInFrame);
  const sourceNow = (): Source => ({
    contents,
    isForwarded: forwarding !== undefined,
    hasRegistry: runtime.statusOf(contents) !== undefined && !isInFrame(),
  });
  const hostsNow = ({ hasRegistry }: Source): Host[] => {
    const status = runtime.statusOf(contents);
    // A pause, a recorder or a modal layer in the focused page holds up the others too.
    if (hasRegistry && (status?.paused || status?.layers?.some(({ modal }) => modal))) return [];
    const turn = runtime.pages.inTurn(contents);
    if (!turn.length) return forwarding ? [undefined] : [];
    const hosts = turn.filter((page) => page !== contents || !hasRegistry);
    return hosts.sort(
      (a, b) => Number(routers.get(b)?.isWaiting() ?? false) - Number(routers.get(a)?.isWaiting() ?? false),
    );
  };

  /** Calls `visit` for each host in turn, until one returns `true`. */
  const someHost = (turn: Turn, focus: Focus, visit: (router: Router, focus: Focus) => boolean): boolean => {
    const source = sourceNow();
    return hostsNow(source).some((host) => {
      const router = getOrCreate(routers, host, () => routerTo(runtime, host));
      return visit(router, { ...focus, ...passedOver(runtime, source, host, turn) });
    });
  };
  const keyup = (input: Input): boolean => [...routers.values()].filter((router) => router.keyup(input)).length > 0;

  /** Leaves a key to the page, and offers it to the commands that come after once the page has answered. */
  const offerAfter = (event: Event, input: Input): void => {
    const question: { code: string; keyup?: Input } = { code: input.code };
    asked.add(question);
    const answered = askAboutKey(contents, input.code, isInFrame());
    // A registry that does not answer is busy, and will see to the key itself.
    const runsUnanswered = forwarding !== undefined || !sourceNow().hasRegistry;
    const offer = async (): Promise<void> => {
      const note = await answered;
      const isLeft = note ? !note.isPrevented : runsUnanswered;
      if (!asked.delete(question) || !isLeft || event.defaultPrevented) return;
      someHost('after', focusOf(note, reserved), (router, focus) => router.keydown(input, focus, true));
      if (question.keyup) keyup(question.keyup);
    };
    lastAnswer = lastAnswer.then(offer).catch(console.error);
  };

  /** Returns whether the key must be kept from the page. */
  const hear = (event: Event, input: Input): boolean => {
    const [host] = hostsNow(sourceNow());
    if (forwarding && host && runtime.statusOf(host)?.recording) {
      runtime.sendKey(host, eventOf(input), 'embedded');
      return true;
    }
    if (input.type === 'keyUp') {
      for (const question of asked) if (question.code === input.code) question.keyup = input;
      return keyup(input);
    }
    if (event.defaultPrevented) return false;
    if (someHost('first', { reserved }, (router, focus) => router.keydown(input, focus))) return true;
    if (input.isAutoRepeat) return false;
    const wouldRun = (focus: Focus): boolean => someHost('after', focus, (router, full) => router.wants(input, full));
    if (wouldRun({})) offerAfter(event, input);
    withheld.fromMenu(wouldRun({ reserved }));
    return false;
  };

  const blur = (): void => {
    // The user has pressed those keys all the same, and they will come up unheard.
    for (const question of asked) question.keyup ??= { type: 'keyUp', code: question.code, key: '' } as Input;
    for (const router of routers.values()) router.blur();
  };
  const unlisten = listenTo(contents, {
    'before-input-event': withheld.fromPage(hear),
    'input-event'(_event: Event, { type }: InputEvent) {
      if (type === 'mouseDown') for (const router of routers.values()) router.click();
    },
    'did-navigate'() {
      hasNotes = false;
    },
    blur,
    'render-process-gone': blur,
  });

  return {
    blur,
    refresh() {
      for (const [host, router] of routers) {
        if (host && !runtime.statusOf(host)) routers.delete(host);
        else router.hear();
      }
      if (isInFrame()) startNotes(contents, true);
      else if (!hasNotes && !contents.isLoadingMainFrame() && (forwarding || hostsNow(sourceNow()).length)) {
        hasNotes = true;
        startNotes(contents, false);
      }
    },
    close() {
      unlisten();
      asked.clear();
      blur();
      withheld.close();
    },
  };
}
