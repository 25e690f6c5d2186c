import type { Shortcuts } from '../registry/api.ts';
import { backendOf, declarationsOf, handlingOf, lifecycleOf } from '../registry/parts.ts';

/** Until it is undone, the registry has the commands of the whole app, and knows how the other pages handle them. */
export function askAboutApp(shortcuts: Shortcuts): () => void {
  const { app, bridge } = backendOf(shortcuts);
  const { watch, announce, untilDisposed } = lifecycleOf(shortcuts);
  if (!bridge) return () => {};

  let followed: typeof app.known | undefined;
  /** Commands whose handlers have different `within`s are in no conflict, whichever page has the handlers. */
  const followScopes = (): void => {
    if (followed === app.known) return;
    followed = app.known;
    const scoped = new Map<string, boolean>();
    for (const { id, isNear } of followed.pages?.flatMap(({ handlers }) => handlers) ?? []) {
      scoped.set(id, isNear !== undefined && scoped.get(id) !== false);
    }
    for (const [id, isScoped] of scoped) {
      if (!handlingOf(shortcuts).handlersOf(id).length) declarationsOf(shortcuts).setScoped(id, isScoped);
    }
  };
  const count = (change: number): void => {
    app.askers += change;
    // This can be called during a render, which must not notify.
    queueMicrotask(() => announce('handlers'));
  };

  const unwatch = watch(['handlers'], followScopes);
  count(1);
  return untilDisposed(() => {
    unwatch();
    count(-1);
  });
}
