import {
  type ComponentPropsWithRef,
  type KeyboardEvent,
  type Ref,
  type RefCallback,
  useId,
  useMemo,
  useReducer,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import {
  CLOSED,
  createPaletteModel,
  type PaletteModel,
  type PaletteOptions,
  type PaletteState,
} from '../../ui/src/internal.ts';
import { useCommitEffect } from './commit-effect.ts';
import { useShortcuts } from './provider.ts';
import { useLatest } from './same-data.ts';

/** The palette's options, and the props with which an app controls it. */
export interface UsePaletteOptions extends PaletteOptions {
  open?: boolean;
  onOpenChange?(open: boolean): void;
  query?: string;
  onQueryChange?(query: string): void;
}

type Actions = Pick<PaletteModel, 'show' | 'hide' | 'setQuery' | 'setActive' | 'choose' | 'back' | 'highlight'>;
type Props<Tag extends 'dialog' | 'input' | 'div'> = ComponentPropsWithRef<Tag>;

/** A palette's state and actions, and the props that make four elements a combobox in a modal dialog. */
export interface PaletteControls extends PaletteState, Actions, Pick<PaletteModel, 'keysFor'> {
  /** For a `<dialog>` that is always rendered. Give it an `aria-label`. */
  getDialogProps(own?: Props<'dialog'>): Props<'dialog'>;
  /** Give it an `aria-label`. */
  getInputProps(own?: Props<'input'>): Props<'input'>;
  /** Give it an `aria-label`. */
  getListProps(own?: Props<'div'>): Props<'div'>;
  getRowProps(index: number, own?: Props<'div'>): Props<'div'>;
}

/** The caller's props win, but where both have a handler both run, the caller's first. */
function merge<Merged extends object>(ours: Merged, appProps: Merged | undefined): Merged {
  const merged = { ...ours, ...appProps } as Record<string, unknown>;
  for (const [name, handler] of Object.entries(ours)) {
    const theirs = merged[name];
    if (typeof handler !== 'function' || theirs === handler) continue;
    merged[name] = (event: unknown): void => {
      if (typeof theirs === 'function') theirs(event);
      handler(event);
    };
  }
  return merged as Merged;
}

/** Makes a ref that fills `ours` and the caller's. It is the same for the same ref, or React would set it at every render. */
function refSharer<Node>(ours: { current: Node | null }): (theirs: Ref<Node> | undefined) => Ref<Node> {
  const shared = new WeakMap<object, RefCallback<Node>>();
  return (theirs) => {
    if (!theirs) return ours;
    let cleanUp: unknown;
    const ref: RefCallback<Node> =
      shared.get(theirs) ??
      ((node) => {
        ours.current = node;
        if (typeof theirs !== 'function') theirs.current = node;
        else if (!node && typeof cleanUp === 'function') cleanUp();
        else cleanUp = theirs(node);
      });
    shared.set(theirs, ref);
    return ref;
  };
}

const noModel = { subscribe: () => (): void => {}, getState: (): PaletteState => CLOSED };

/** A command palette for an app that draws its own. */
export function usePalette(options: UsePaletteOptions = {}): PaletteControls {
  const shortcuts = useShortcuts();
  const latest = useLatest(options);
  const id = useId();
  const dialog = useRef<HTMLDialogElement | null>(null);
  const [model, setModel] = useState<PaletteModel>();
  // `model` is a render behind: missing in the first effects, and disposed when the registry has just changed.
  const live = useRef<PaletteModel | undefined>(undefined);
  /** The props, and then what the app has been told since they were rendered. */
  const known = useRef<Pick<UsePaletteOptions, 'open' | 'query'>>({});
  // Set together with the app's own state, so the render in which it changes has the app's answer, even a refusal.
  const [changes, noteChange] = useReducer((count: number) => count + 1, 0);
  const { open, query } = options;
  useCommitEffect(() => {
    known.current = { open, query };
  });

  useCommitEffect(() => {
    const created = createPaletteModel(shortcuts, latest.current);
    let before = CLOSED;
    // Not in a render: the next key must find the input, and a chosen command runs as soon as the dialog has closed.
    const unsubscribe = created.subscribe((now) => {
      const { open, query } = before;
      before = now;
      if (now.open && !open && dialog.current?.isConnected) dialog.current.showModal();
      if (!now.open && open) dialog.current?.close();
      if (now.open !== open && now.open !== known.current.open) {
        known.current.open = now.open;
        latest.current.onOpenChange?.(now.open);
      }
      if (now.query !== query && now.query !== known.current.query) {
        known.current.query = now.query;
        latest.current.onQueryChange?.(now.query);
      }
      if (now.open !== open || now.query !== query) noteChange();
    });
    live.current = created;
    setModel(created);
    return () => {
      live.current = undefined;
      unsubscribe();
      dialog.current?.close();
      created.dispose();
    };
  }, [shortcuts, latest]);

  const source = model ?? noModel;
  const state = useSyncExternalStore(source.subscribe, source.getState, noModel.getState);
  useCommitEffect(() => live.current?.configure(options));
  useCommitEffect(() => {
    const now = live.current?.getState();
    if (open === false) live.current?.hide();
    else if (open && !now?.open) live.current?.show(query);
    else if (now?.open && query !== undefined && query !== now.query) live.current?.setQuery(query);
  }, [shortcuts, open, query, changes]);

  const activeId = state.active < 0 ? undefined : `${id}-${state.active}`;
  useCommitEffect(() => {
    if (activeId && state.rows)
      dialog.current?.querySelector('[role=option][aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }, [activeId, state.rows]);

  const shareDialog = useMemo(() => refSharer(dialog), []);
  const actions = useMemo<Actions>(
    () => ({
      show: (text) => live.current?.show(text),
      hide: () => live.current?.hide(),
      setQuery: (text) => live.current?.setQuery(text),
      setActive: (index) => live.current?.setActive(index),
      choose: (index) => live.current?.choose(index),
      back: () => live.current?.back() ?? false,
      highlight: (row) => live.current?.highlight(row) ?? [],
    }),
    [],
  );
  const { hide } = actions;
  return {
    ...state,
    ...actions,
    keysFor: model?.keysFor,
    getDialogProps: (appProps) => ({
      ...merge<Props<'dialog'>>(
        {
          onCancel(event) {
            if (!event.isDefaultPrevented()) hide();
          },
          // As by a form with method="dialog". The event comes late, so the palette may be open again.
          onClose({ currentTarget }) {
            if (!currentTarget.open) hide();
          },
          onClick({ target, currentTarget, clientX, clientY }) {
            const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
            if (target === currentTarget && (clientX < left || clientX > right || clientY < top || clientY > bottom))
              hide();
          },
        },
        appProps,
      ),
      ref: shareDialog(appProps?.ref),
    }),
    getInputProps: (appProps) =>
      merge<Props<'input'>>(
        {
          role: 'combobox',
          'aria-expanded': state.rows.length > 0,
          'aria-controls': id,
          'aria-activedescendant': activeId,
          'aria-autocomplete': 'list',
          'aria-invalid': state.invalid !== undefined,
          autoComplete: 'off',
          spellCheck: false,
          placeholder: state.placeholder,
          value: state.query,
          onChange: ({ target }) => model?.setQuery(target.value),
          onKeyDown: ({ nativeEvent }: KeyboardEvent) => model?.handleKey(nativeEvent),
        },
        appProps,
      ),
    getListProps: (appProps) =>
      merge<Props<'div'>>({ id, role: 'listbox', 'aria-busy': state.loading, hidden: !state.rows.length }, appProps),
    getRowProps: (index, appProps) =>
      merge<Props<'div'>>(
        {
          id: `${id}-${index}`,
          role: 'option',
          'aria-selected': index === state.active,
          'aria-disabled': state.rows[index]?.item.disabled,
          'aria-posinset': index + 1,
          'aria-setsize': state.rows.length,
          onPointerMove: () => model?.setActive(index),
          // Focus stays in the input.
          onMouseDown: (event) => event.preventDefault(),
          onClick: () => model?.choose(index),
        },
        appProps,
      ),
  };
}
