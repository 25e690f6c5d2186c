import { useShortcuts } from 'keywright/react';
import { Keyboard, Minus, Palette, Plus } from 'lucide-react';
import { createElement, type ReactNode } from 'react';
import { THEMES, ZOOMS } from '../model/store.ts';
import type { Section } from '../model/tabs.ts';
import { useActions, useNotes } from '../store-hooks.ts';
import { vscodeCommands } from '../vscode-commands.ts';
import { CommandButton } from './command-button.tsx';
import { useFocusTarget } from './focus.ts';

const THEME_NAMES = { system: 'System', light: 'Light', dark: 'Dark' };

function Appearance(): ReactNode {
  const { setTheme } = useActions();
  const current = useNotes((state) => state.theme);
  const zoom = useNotes((state) => state.zoom);
  return (
    <>
      <h1>Appearance</h1>
      <div className="setting" role="radiogroup" aria-labelledby="theme-heading">
        <h2 id="theme-heading">Theme</h2>
        <p>System follows the light or dark setting of your computer.</p>
        <div className="themes">
          {THEMES.map((theme) => (
            <label key={theme}>
              <span className="swatch" data-swatch={theme} />
              <input type="radio" name="theme" checked={theme === current} onChange={() => setTheme(theme)} />
              {THEME_NAMES[theme]}
            </label>
          ))}
        </div>
      </div>
      <div className="setting">
        <h2>Text size</h2>
        <p>Applies to the editor and the preview.</p>
        <div className="stepper">
          <CommandButton id="view.zoomOut" icon={Minus} disabled={zoom === ZOOMS[0]} />
          <output>{zoom}%</output>
          <CommandButton id="view.zoomIn" icon={Plus} disabled={zoom === ZOOMS.at(-1)} />
        </div>
        <blockquote>Write it down before it gets away.</blockquote>
      </div>
    </>
  );
}

/** Settings, with its Appearance and Keyboard sections. */
export function SettingsPage({ section }: { section: Section }): ReactNode {
  const shortcuts = useShortcuts();
  const scroller = useFocusTarget<HTMLDivElement>('page');
  return (
    <div className="settings">
      <nav aria-label="Settings">
        <CommandButton id="settings.appearance" icon={Palette} aria-current={section === 'appearance'}>
          Appearance
        </CommandButton>
        <CommandButton id="settings.keyboard" icon={Keyboard} aria-current={section === 'keyboard'}>
          Keyboard
        </CommandButton>
      </nav>
      <div key={section} ref={scroller} className="scroller" tabIndex={-1}>
        <div className="settings-section">
          {section === 'appearance' ? (
            <Appearance />
          ) : (
            <>
              <h1>Keyboard</h1>
              {createElement('keywright-settings', { shortcuts, vscodeCommands })}
            </>
          )}
        </div>
      </div>
    </div>
  );
}
