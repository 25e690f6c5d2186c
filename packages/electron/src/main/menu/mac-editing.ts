import type { BuiltItem } from './menu-keys.ts';

/** The roles without which a text field on macOS does not answer Command and this letter. */
const EDITING_ROLES: Readonly<Record<string, string>> = { undo: 'z', cut: 'x', copy: 'c', paste: 'v', selectAll: 'a' };

/** What to tell the developer if these items leave an editing key dead. An item of the app's own on that key counts. */
export function editingWarning(items: readonly BuiltItem[]): string | undefined {
  const missing = Object.entries(EDITING_ROLES).flatMap(([name, letter]) => {
    const keys = new RegExp(`^(cmd|command|super|meta)\\w*\\+${letter}$`, 'i');
    const isServed = items.some(
      ({ role, accelerator }) => role?.toLowerCase() === name.toLowerCase() || keys.test(accelerator ?? ''),
    );
    return isServed ? [] : name;
  });
  if (!missing.length) return undefined;
  return `Keywright: the application menu has no role for ${missing.join(', ')}. On macOS those keys work in text fields only through the menu. Add { role: 'editMenu' }.`;
}
