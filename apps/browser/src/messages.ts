/** What the toolbar can ask main to do with the tabs of its window. */
export interface TabActions {
  open(): void;
  openSettings(): void;
  duplicate(): void;
  /** Default: the current tab. */
  close(index?: number): void;
  select(index: number): void;
  next(): void;
  star(): void;
  go(address: string): void;
  back(): void;
  reload(): void;
  stop(): void;
  find(text: string): void;
  focusToolbar(): void;
}

/** A tab, as the toolbar draws it. */
export interface TabState {
  title: string;
  address: string;
  isCurrent: boolean;
  isStarred: boolean;
}

/** What the preload gives the toolbar, as `window.tabs`. */
export interface TabsBridge {
  ask<Name extends keyof TabActions>(name: Name, ...args: Parameters<TabActions[Name]>): void;
  watch(listener: (tabs: TabState[]) => void): void;
}
