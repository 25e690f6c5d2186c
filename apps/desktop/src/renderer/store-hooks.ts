import { createContext, use } from 'react';
import { useStore } from 'zustand';
import type { Actions, NotesStore, State } from './model/store.ts';

/** Provides the store to the hooks below. */
export const StoreContext = createContext<NotesStore | null>(null);

/** One part of the app's state, or one of its actions. */
export function useNotes<Part>(select: (state: State & { actions: Actions }) => Part): Part {
  const store = use(StoreContext);
  if (!store) throw new Error('Render this component inside <StoreContext>.');
  return useStore(store, select);
}

/** The functions that change the app's state. */
export function useActions(): Actions {
  return useNotes((state) => state.actions);
}
