import type { Shortcuts } from 'keywright';
import {
  Cheatsheet,
  type CheatsheetProps,
  type CommandId,
  Hints,
  type HintsProps,
  Kbd,
  type KbdProps,
  type LayerOptions,
  Palette,
  type PaletteControls,
  type PaletteProps,
  type RecorderControls,
  Sequence,
  type SequenceProps,
  ShortcutSettings,
  type ShortcutSettingsProps,
  ShortcutsProvider,
  type ShortcutsProviderProps,
  type UsePaletteOptions,
  useCommandRef,
  useCommands,
  useHandler,
  useHeldKeys,
  useIsAvailable,
  useIsHeld,
  useKeyDescription,
  useKeys,
  useLabel,
  useLayer,
  usePalette,
  useRecorder,
  useRegisterCommands,
  useSequence,
  useShortcutContext,
  useShortcuts,
} from 'keywright/react';
import type {
  KeywrightCheatsheet,
  KeywrightHints,
  KeywrightKbd,
  KeywrightPalette,
  KeywrightSequence,
  KeywrightSettings,
} from 'keywright/ui';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { commands } from './commands.ts';
import { bindOptions, elementOptions } from './extras.ts';
import { paletteOptions, readItem, readPaletteState, readRow, readRowDetails } from './palette.ts';
import { read } from './read.ts';
import { handlerOptions, readInvocation, shortcuts } from './registry.ts';
import { readCommandInfo, readDescription, readRecorderState, readSequence } from './results.ts';
import { settingsStrings } from './settings-strings.ts';
import { cheatsheetStrings, hintsStrings, paletteStrings, sequenceStrings } from './strings.ts';

declare const json: unknown;
declare const text: string;
declare const children: ReactNode;
declare const keys: string | readonly string[] | null;

// Until an app fills in `Register`, any string is an id.
const id: CommandId = text;

function Hooks(): ReactElement {
  read<Shortcuts>(useShortcuts());
  useRegisterCommands(commands);
  useHandler(id, () => false);
  useHandler<number>(
    id,
    (by, invocation) => {
      read<number>(by);
      readInvocation(invocation);
    },
    handlerOptions[0],
  );
  useKeys(keys, () => false);
  useKeys(
    keys,
    (args, invocation) => {
      read<undefined>(args);
      readInvocation(invocation);
    },
    bindOptions[0],
  );
  useShortcutContext('editing', json);

  const layer: LayerOptions = { modal: true, enabled: false };
  useLayer('editor');
  useLayer('editor', {});
  useLayer('dialog', layer);

  read<string>(useLabel(id));
  read<boolean>(useIsAvailable(id), useIsHeld('shift'));
  read<readonly string[]>(useHeldKeys());
  useCommands().forEach(readCommandInfo<string>);
  readDescription(useKeyDescription(id));
  readSequence(useSequence());

  const recorder: RecorderControls = useRecorder();
  readRecorderState(recorder);
  read<Promise<string | null>>(recorder.start(), recorder.start({}), recorder.start({ id, maxSteps: 2 }));
  recorder.add('escape');
  recorder.clear();
  recorder.confirm();
  recorder.cancel();

  read<(element: HTMLElement | null) => void>(useCommandRef(id, elementOptions[0]));
  return <button type="button" ref={useCommandRef(id)} />;
}

function OwnPalette(): ReactElement {
  const options: UsePaletteOptions = {
    ...paletteOptions,
    open: true,
    onOpenChange: (open) => read<boolean>(open),
    query: text,
    onQueryChange: (query) => read<string>(query),
  };
  read<PaletteControls>(usePalette(), usePalette(paletteOptions), usePalette({ command: id }));
  const palette = usePalette(options);
  readPaletteState(palette);
  palette.show();
  palette.show('#');
  palette.setQuery(text);
  palette.setActive(1);
  palette.choose();
  palette.choose(1);
  read<boolean>(palette.back());
  palette.hide();
  const input = useRef<HTMLInputElement>(null);
  return (
    <dialog {...palette.getDialogProps()} {...palette.getDialogProps({ className: 'palette' })}>
      <input {...palette.getInputProps()} {...palette.getInputProps({ ref: input, placeholder: text })} />
      <div {...palette.getListProps()} {...palette.getListProps({ className: 'list' })}>
        {palette.rows.map((row, index) => (
          <div key={row.item.id} {...palette.getRowProps(index)} {...palette.getRowProps(index, { className: 'row' })}>
            {palette.highlight(row).map((piece) => (piece.matched ? piece.text.toUpperCase() : piece.text))}
          </div>
        ))}
      </div>
    </dialog>
  );
}

const cheatsheet: CheatsheetProps = { command: id, strings: cheatsheetStrings };
const hints: HintsProps = { command: id, strings: hintsStrings, zones: 'main' };
const kbd: KbdProps = { command: id, strings: { keyCap: (cap) => cap.toUpperCase() } };
const sequence: SequenceProps = { strings: sequenceStrings, delay: 300 };
const settings: ShortcutSettingsProps = {
  strings: settingsStrings,
  vscodeCommands: { 'workbench.action.files.save': 'file.save' },
  reservedKeys: { f1: 'Opens the help.' },
  showKeyboard: true,
};
const palette: PaletteProps = {
  options: paletteOptions,
  strings: paletteStrings,
  open: true,
  query: text,
  renderRow(row, details) {
    readRow(row);
    readRowDetails(details);
    return row.item.title;
  },
  renderIcon: (item) => readItem(item),
  rowHeight: 32,
  reservedKeys: { f1: 'Opens the help.' },
  onOpenChange: (open) => read<boolean>(open),
  onQueryChange: (query) => read<string>(query),
  children,
};
const provider: ShortcutsProviderProps = { shortcuts, children };

/** Every component, with no optional prop and with all of them. */
export function App(): ReactElement {
  return (
    <ShortcutsProvider {...provider}>
      <ShortcutsProvider shortcuts={shortcuts} />
      <Hooks />
      <OwnPalette />
      <Cheatsheet />
      <Cheatsheet {...cheatsheet} className="sheet" ref={useRef<KeywrightCheatsheet>(null)} />
      <Hints />
      <Hints {...hints} className="hints" ref={useRef<KeywrightHints>(null)} />
      <Kbd command={id} />
      <Kbd {...kbd} style={{ margin: 0 }} ref={useRef<KeywrightKbd>(null)} />
      <Palette />
      <Palette {...palette} className="palette" ref={useRef<KeywrightPalette>(null)} />
      <Sequence />
      <Sequence {...sequence} className="sequence" ref={useRef<KeywrightSequence>(null)} />
      <ShortcutSettings />
      <ShortcutSettings {...settings} onFocus={() => {}} ref={useRef<KeywrightSettings>(null)} />
    </ShortcutsProvider>
  );
}
