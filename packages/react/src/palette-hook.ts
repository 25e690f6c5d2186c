import { type ComponentPropsWithRef, type KeyboardEvent, useId, useRef, useState, useSyncExternalStore } from 'react';
import { CLOSED } from '../../ui/src/palette/defaults.ts';
import { createPaletteModel } from '../../ui/src/palette/model.ts';
import type { PaletteModel, PaletteOptions, PaletteState } from '../../ui/src/palette/types.ts';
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

type Props<Tag extends 'dialog' | 'input' | 'div'> = ComponentPropsWithRef<Tag>;

/** A palette's state and actions, and the props that make four elements a combobox in a modal dialog. */
export interface PaletteControls
  extends PaletteState,
    Pick<PaletteModel, 'show' | 'hide' | 'setQuery' | 'choose' | 'back' | 'highlight'> {
  /** For a `<dialog>` that is always rendered. Give it an `aria-label`. */
  getDialogProps(own?: Props<'dialog'>): Props<'dialog'>;
  /** Give it an `aria-label`. */
  getInputProps(own?: Props<'input'>): Props<'input'>;
  /** Give it an `aria-label`. */
  getListProps(own?: Props<'div'>): Props<'div'>;
  getRowProps(index: number, own?: Props<'div'>): Props<'div'>;
}

/** The caller's props win, but where both have a handler both run, the caller's first. */
function merge<Merged extends object>(ours: Merged, own: Merged | undefined): Merged {
  const merged = { ...ours, ...own } as Record<string, unknown>;
  for (const [name, handler] of Object.entries(ours)) {
    const theirs = merged[name];
    if (typeof handler !== 'function' || theirs === handler) continue;
    merged[name] = (value: unknown): void => {
      if (typeof theirs === 'function') theirs(value);
      else if (theirs) Object.assign(theirs, { current: value });
      handler(value);
    };
  }
  return merged as Merged;
}

const noModel = { subscribe: () => (): void => {}, getState: (): PaletteState => CLOSED };

/** A command palette for an app that draws its own. */
export function usePalette(options: UsePaletteOptions = {}): PaletteControls {
  const shortcuts = useShortcuts();
  const latest = useLatest(options);
  const id = useId();
  const dialog = useRef<HTMLDialogElement | null>(null);
  const [model, setModel] = useState<PaletteModel>();

  useCommitEffect(() => {
    const created = createPaletteModel(shortcuts, latest.current);
    let before = CLOSED;
    // Not in a render: the next key must find the input, and a chosen command runs as soon as the dialog has closed.
    const unsubscribe = created.subscribe((now) => {
      const { open, query } = before;
      before = now;
      if (now.open && !open && dialog.current?.isConnected) dialog.current.showModal();
      if (!now.open && open) dialog.current?.close();
      if (now.open !== open && now.open !== latest.current.open) latest.current.onOpenChange?.(now.open);
      if (now.query !== query && now.query !== latest.current.query) latest.current.onQueryChange?.(now.query);
    });
    setModel(created);
    return () => {
      unsubscribe();
      dialog.current?.close();
      created.dispose();
    };
  }, [shortcuts, latest]);

  const source = model ?? noModel;
  const state = useSyncExternalStore(source.subscribe, source.getState, noModel.getState);
  const { open, query } = options;
  useCommitEffect(() => model?.configure(options));
  useCommitEffect(() => {
    if (open === false) model?.hide();
    else if (open && !model?.getState().open) model?.show(latest.current.query);
  }, [model, open, latest]);
  useCommitEffect(() => {
    if (state.open && query !== undefined && query !== model?.getState().query) model?.setQuery(query);
  }, [model, query, state.open]);

  const activeId = state.active < 0 ? undefined : `${id}-${state.active}`;
  useCommitEffect(() => {
    if (activeId && state.rows)
      dialog.current?.querySelector('[role=option][aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }, [activeId, state.rows]);

  const hide = (): void => model?.hide();
  return {
    ...state,
    hide,
    show: (text) => model?.show(text),
    setQuery: (text) => model?.setQuery(text),
    choose: (index) => model?.choose(index),
    back: () => model?.back() ?? false,
    highlight: (row) => model?.highlight(row) ?? [],
    getDialogProps: (own) =>
      merge<Props<'dialog'>>(
        {
          ref(node) {
            dialog.current = node;
          },
          onCancel: hide,
          onClick({ target, currentTarget, clientX, clientY }) {
            const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
            if (target === currentTarget && (clientX < left || clientX > right || clientY < top || clientY > bottom))
              hide();
          },
        },
        own,
      ),
    getInputProps: (own) =>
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
        own,
      ),
    getListProps: (own) =>
      merge<Props<'div'>>({ id, role: 'listbox', 'aria-busy': state.loading, hidden: !state.rows.length }, own),
    getRowProps: (index, own) =>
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
        own,
      ),
  };
}
