import type { PaletteItem } from 'keywright/ui';
import {
  AppWindow,
  ArrowLeft,
  ArrowRight,
  Bold,
  Code,
  Command,
  Eye,
  FileText,
  Heading,
  Italic,
  Keyboard,
  List,
  ListChecks,
  type LucideIcon,
  Monitor,
  Moon,
  PanelLeft,
  Pencil,
  Pin,
  Redo2,
  Search,
  Settings,
  SquarePen,
  Sun,
  SunMoon,
  Trash2,
  Undo2,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import type { ReactNode } from 'react';

/** By an item's own `icon`, its command or its category. */
const ICONS: Record<string, LucideIcon> = {
  Notes: FileText,
  Tabs: AppWindow,
  View: Eye,
  Settings,
  'note.new': SquarePen,
  'note.search': Search,
  'note.renameTo': Pencil,
  'note.pin': Pin,
  'note.delete': Trash2,
  'edit.undo': Undo2,
  'edit.redo': Redo2,
  'format.bold': Bold,
  'format.italic': Italic,
  'format.code': Code,
  'format.heading': Heading,
  'format.list': List,
  'format.task': ListChecks,
  'nav.back': ArrowLeft,
  'nav.forward': ArrowRight,
  'view.sidebar': PanelLeft,
  'view.theme': SunMoon,
  'view.chooseTheme': SunMoon,
  'view.zoomIn': ZoomIn,
  'view.zoomOut': ZoomOut,
  'help.shortcuts': Keyboard,
  system: Monitor,
  light: Sun,
  dark: Moon,
  other: Command,
};

/** The palette takes DOM nodes, so React draws each icon once, out of sight, and rows get copies. */
export function PaletteIcons(): ReactNode {
  return (
    <div hidden>
      {Object.entries(ICONS).map(([name, Icon]) => (
        <Icon key={name} data-palette-icon={name} size={16} strokeWidth={1.75} />
      ))}
    </div>
  );
}

/** A copy of an item's icon. */
export function renderIcon({ icon, command, group }: PaletteItem): Node | undefined {
  const name = [icon, command, group].find((name) => name !== undefined && Object.hasOwn(ICONS, name));
  return document
    .querySelector(`[data-palette-icon="${name ?? (command ? 'other' : 'note.renameTo')}"]`)
    ?.cloneNode(true);
}
