// What the manual's examples take as given: the registry, the service, and the app's own functions and elements.
import type { WebContentsView } from 'electron';
import type { Commands, Shortcuts } from 'keywright';
import type { ShortcutService } from 'keywright/main';
import type { KeywrightSettings, PaletteItem } from 'keywright/ui';

declare global {
  const commands: Commands;
  const shortcuts: Shortcuts;
  const service: ShortcutService;
  const settings: KeywrightSettings;
  const mainWindow: Electron.BrowserWindow;
  const view: WebContentsView;
  const iframe: HTMLIFrameElement;
  const input: HTMLInputElement;
  const saveButton: HTMLButtonElement;
  function draw(data: unknown): void;
  function openWindow(): void;
  function showWindow(): void;
  function toggleComment(): void;
  function listNotes(): PaletteItem[];
  function searchHelp(query: string, signal: AbortSignal): Promise<PaletteItem[]>;
}
