import { ArrowLeft, ArrowRight, FileText, PanelLeft, Plus, Settings, X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect } from 'react';
import { summarize } from '../model/note.ts';
import { noteById } from '../model/store.ts';
import { noteIdOf, type Page } from '../model/tabs.ts';
import { useActions, useNotes } from '../store-hooks.ts';
import { CommandButton } from './command-button.tsx';

function Tab({ page, index, selected }: { page: Page; index: number; selected: boolean }): ReactNode {
  const { selectTab, closeTab } = useActions();
  const noteId = noteIdOf(page);
  const title = useNotes((state) => (noteId ? summarize(noteById(state.notes, noteId)).title : 'Settings'));
  const Icon = noteId ? FileText : Settings;
  return (
    <div className="tab" role="presentation">
      <button
        type="button"
        role="tab"
        id={`tab-${index}`}
        title={title}
        aria-selected={selected}
        aria-controls="page"
        tabIndex={selected ? 0 : -1}
        onClick={() => selectTab(index)}
        onAuxClick={(event) => event.button === 1 && closeTab(index)}
      >
        <Icon size={14} strokeWidth={1.75} aria-hidden />
        <span>{title}</span>
      </button>
      {/* A tab list may hold only tabs, so this is for the pointer; Delete closes a focused tab. */}
      <CommandButton id="tab.close" args={index} icon={X} tabIndex={-1} aria-hidden />
    </div>
  );
}

/** The bar above the page: back, forward and the tabs. */
export function TabStrip(): ReactNode {
  const { closeTab } = useActions();
  const { open, active } = useNotes((state) => state.tabs);
  const sidebar = useNotes((state) => state.sidebar);

  useEffect(() => {
    const tab = document.getElementById(`tab-${active}`);
    const list = tab?.closest('[role=tablist]');
    if (!tab || !list) return;
    // The observer also reports once at the start.
    const observer = new ResizeObserver(() => tab.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
    observer.observe(list);
    return () => observer.disconnect();
  }, [active]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Delete') {
      event.preventDefault();
      closeTab([...event.currentTarget.querySelectorAll('[role=tab]')].indexOf(event.target as Element));
    }
  }

  return (
    <div className="tab-strip">
      <CommandButton id="view.sidebar" icon={PanelLeft} aria-expanded={sidebar} />
      <CommandButton id="nav.back" icon={ArrowLeft} disabled={!open[active]?.back.length} />
      <CommandButton id="nav.forward" icon={ArrowRight} disabled={!open[active]?.forward.length} />
      <div role="tablist" aria-label="Open tabs" onKeyDown={onKeyDown}>
        {open.map(({ page }, index) => (
          <Tab key={index} page={page} index={index} selected={index === active} />
        ))}
      </div>
      <CommandButton id="tab.new" icon={Plus} />
    </div>
  );
}
