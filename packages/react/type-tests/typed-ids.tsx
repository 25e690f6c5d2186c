// `npm run typecheck` compiles this file, and fails if a line that expects an error has none.
import { createShortcuts, defineCommands } from 'keywright';
import {
  ShortcutsProvider,
  useCommandRef,
  useCommands,
  useHandler,
  useIsAvailable,
  useKeyDescription,
  useLabel,
  useRecorder,
  useShortcuts,
} from 'keywright/react';
import { type ReactNode, useRef } from 'react';

const commands = defineCommands({ save: { title: 'Save', keys: 'mod+s' } });
const plugIn = defineCommands({ lint: { title: 'Lint' } });

declare module 'keywright/react' {
  interface Register {
    commands: typeof commands & typeof plugIn;
  }
}

export function Right(): ReactNode {
  const pane = useRef<HTMLDivElement>(null);
  useHandler('save', (path: string, { keys }) => path + keys, { within: pane });
  useHandler('lint', () => false);
  useCommands()[0]?.id satisfies 'save' | 'lint' | undefined;
  return (
    <ShortcutsProvider shortcuts={createShortcuts({ commands })}>
      <input ref={useCommandRef('save')} />
    </ShortcutsProvider>
  );
}

export function Wrong(): ReactNode {
  // @ts-expect-error
  useHandler('svae', () => {});
  // @ts-expect-error
  useHandler('save', () => {}, { repeats: true });
  // @ts-expect-error
  useLabel('svae');
  // @ts-expect-error
  useKeyDescription('svae');
  // @ts-expect-error
  useIsAvailable('svae');
  // @ts-expect-error
  useCommandRef('svae');
  // @ts-expect-error
  useShortcuts().run('svae');
  // @ts-expect-error
  useRecorder().start({ id: 'svae' });
  // @ts-expect-error
  return <ShortcutsProvider shortcuts={createShortcuts({ commands: { other: { title: 'Other' } } })} />;
}
