import { createShortcuts, defineCommands, type Shortcuts, watchCommands } from 'keywright';
import {
  type CommandId,
  Kbd,
  type Register,
  ShortcutsProvider,
  useCommands,
  useHandler,
  useLabel,
  useShortcuts,
} from 'keywright/react';
import type { ReactElement } from 'react';
import { read } from '../plain/read.ts';

declare module 'keywright' {
  interface CommandDefinition {
    plan?: 'free' | 'paid';
  }
}

const commands = defineCommands({
  'file.save': { title: 'Save', keys: 'mod+s', plan: 'free' },
  'file.share': { title: 'Share', plan: 'paid' },
});

declare module 'keywright/react' {
  interface Register {
    commands: typeof commands;
  }
}

type Id = 'file.save' | 'file.share';

const shortcuts = createShortcuts({ commands });
for (const { definition } of watchCommands(shortcuts).getState()) read<'free' | 'paid' | undefined>(definition.plan);
read<Register>({ commands });
read<CommandId>('file.save', 'file.share');

function Toolbar({ id }: { id: CommandId }): ReactElement {
  read<Id>(id, ...useCommands().map((info) => info.id));
  read<Shortcuts<Id>>(useShortcuts());
  useHandler('file.save', () => {});
  return <Kbd command="file.share" title={useLabel(id)} />;
}

/** An app whose ids and definitions have types of its own. */
export function App(): ReactElement {
  return (
    <ShortcutsProvider shortcuts={shortcuts}>
      <Toolbar id="file.save" />
    </ShortcutsProvider>
  );
}
