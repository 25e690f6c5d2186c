// When a command has its turn at a key that is pressed outside the page which handles it.

import type { WebContents } from 'electron';
import { CONTROL_KEYS, type Focus } from '../../../../core/src/internal.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { KeyNote } from './ask-page.ts';

/** Where keys are pressed. */
export interface Source {
  readonly contents: WebContents;
  /** Whether the app has called `forwardKeys` for it. */
  readonly isForwarded: boolean;
  /** Whether a registry there hears the keys. */
  readonly hasRegistry: boolean;
}

/** `first`: ahead of the page where the key is pressed. `after`: once that has left it alone. */
export type Turn = 'first' | 'after';

function turnOf(
  runtime: Runtime,
  { isForwarded, hasRegistry }: Source,
  host: WebContents | undefined,
  id: string,
): Turn | false {
  const chosen = runtime.keymap(host).command(id)?.definition.inEmbedded;
  if (hasRegistry) return (isForwarded ? chosen : undefined) ?? 'after';
  if (isForwarded) return chosen ?? 'first';
  // With no set-up, a command has the keys that a plain accelerator would have.
  return chosen ?? ((runtime.inMenus.has(id) || runtime.handlers.has(id)) && 'after');
}

/** Tells the commands that a host passes over in one turn: those of the other turn, and those that another page gets. */
export function passedOver(runtime: Runtime, source: Source, host: WebContents | undefined, turn: Turn): Focus {
  const keepsFrom = (id: string): boolean => {
    const choice = turnOf(runtime, source, host, id) === turn && runtime.choose(id, source.contents);
    return !choice || choice.page !== host;
  };
  return { keepsFrom };
}

/** What had focus, by a page's note. A frame that no script can enter may have a field in focus. */
export function focusOf(note: KeyNote | undefined, reserved: ReadonlySet<string>): Focus {
  if (!note || note.target === 'field') return { field: note && [], reserved };
  return note.target === 'control' ? { control: { keys: CONTROL_KEYS, elements: [] } } : {};
}
