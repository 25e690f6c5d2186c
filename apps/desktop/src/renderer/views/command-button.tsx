import { Kbd, useKeyDescription, useShortcuts } from 'keywright/react';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { type CommandId, commands } from '../../commands.ts';

interface CommandButtonProps extends Omit<ComponentProps<'button'>, 'id'> {
  id: CommandId;
  args?: unknown;
  icon?: LucideIcon;
  /** Default: the command's title. */
  name?: string;
}

/** A button that runs a command, with the live shortcut in its tooltip. */
export function CommandButton({ id, args, icon: Icon, name, children, ...rest }: CommandButtonProps): ReactNode {
  const shortcuts = useShortcuts();
  const { label, aria } = useKeyDescription(id);
  const title = name ?? commands[id].title;
  return (
    <button
      type="button"
      className={children ? 'text-button' : 'icon-button'}
      aria-label={children ? undefined : title}
      title={label ? `${title} (${label})` : title}
      // With `args` the button acts on its own row, and the keys on the open note.
      aria-keyshortcuts={(args === undefined && aria) || undefined}
      data-command={id}
      // The editor keeps its caret and selection through a click.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => shortcuts.run(id, args)}
      {...rest}
    >
      {Icon && <Icon size={16} strokeWidth={1.75} aria-hidden />}
      {children}
    </button>
  );
}

/** A button that spells out a command's title and shortcut. */
export function CommandLink({ id }: { id: CommandId }): ReactNode {
  return (
    <CommandButton id={id}>
      {commands[id].title}
      <Kbd command={id} />
    </CommandButton>
  );
}
