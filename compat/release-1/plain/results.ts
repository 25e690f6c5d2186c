import type {
  CommandInfo,
  Conflict,
  Explanation,
  GlobalStatus,
  KeyDescription,
  KeyEventLike,
  Layout,
  NativeKeymapDump,
  Press,
  Problem,
  RecorderState,
  Resolution,
  SequenceEnding,
  SequenceState,
  ShortcutsState,
  Trace,
} from 'keywright';
import { readDefinition } from './commands.ts';
import { type Caps, read, unreachable } from './read.ts';
import { readBindingStatus, readGlobalStatus, readLayoutStatus, readPlatform, readProblemKind } from './unions.ts';

/** Reads a press. */
export function readPress(press: Press): void {
  read<string>(press.code);
  read<boolean>(press.ctrl, press.shift, press.alt, press.meta, press.altGr);
}

/** Reads an event that Keywright hands to the app. */
export function readEvent(event: KeyEventLike): void {
  read<string | undefined>(event.type, event.key, event.code);
  read<number | undefined>(event.keyCode);
  read<boolean | undefined>(event.ctrlKey, event.shiftKey, event.altKey, event.metaKey);
  read<boolean | undefined>(event.repeat, event.isComposing, event.defaultPrevented, event.getModifierState?.('Fn'));
  read<unknown>(event.target);
  read<readonly unknown[] | undefined>(event.composedPath?.());
  event.preventDefault?.();
  event.stopPropagation?.();
}

/** Reads the explanation of a binding. */
export function readExplanation(explanation: Explanation): void {
  read<string>(explanation.keys, explanation.label, readBindingStatus(explanation.status));
  read<Caps>(explanation.caps);
  read<string | undefined>(explanation.reason);
  explanation.presses.forEach(readPress);
}

/** Reads a conflict. */
export function readConflict<Id extends string>(conflict: Conflict<Id>): void {
  read<Id | `menu:${string}`>(conflict.id);
  read<Id>(conflict.winner.id);
  read<string>(conflict.keys, conflict.winner.keys, conflict.label, conflict.reason);
}

/** Reads what a press would do. */
export function readResolution<Id extends string>(resolution: Resolution<Id> | null): void {
  if (resolution === null) return;
  switch (resolution.action) {
    case 'run':
      read<Id>(resolution.id);
      read<string>(resolution.keys);
      break;
    case 'wait':
      break;
    default:
      unreachable(resolution);
  }
}

/** Reads a problem with saved settings. */
export function readProblem(problem: Problem): void {
  read<string>(problem.message, readProblemKind(problem.kind));
  read<number | undefined>(problem.line, problem.column);
}

/** Reads what native-keymap reported. */
export function readDump(dump: NativeKeymapDump): void {
  readPlatform(dump.platform);
  read<unknown>(dump.info, dump.map);
  read<boolean | undefined>(dump.iso);
  read<string | undefined>(dump.name);
}

/** Reads a layout. */
export function readLayout(layout: Layout): void {
  read<string>(layout.name);
  readDump(layout.dump);
}

/** Reads the state of a registry. */
export function readState(state: ShortcutsState): void {
  read<string>(readPlatform(state.platform), readLayoutStatus(state.layoutStatus));
  read<boolean>(state.ready, state.matchByTypedKey, state.paused, state.recording);
  read<ReadonlyMap<string, readonly string[]>>(state.overrides);
  read<ReadonlyMap<string, unknown>>(state.context);
  read<readonly { name: string; modal: boolean }[]>(state.layers);
  read<readonly string[]>(state.pending);
  state.problems.forEach(readProblem);
  if (state.layout !== null) readLayout(state.layout);
}

/** Reads a watched command. */
export function readCommandInfo<Id extends string>(info: CommandInfo<Id>): void {
  read<Id>(info.id);
  read<boolean>(info.changed, info.available);
  readDefinition(info.definition);
  info.bindings.forEach(readExplanation);
}

/** Reads the state of a global shortcut. */
export function readGlobal(global: GlobalStatus): void {
  read<string>(global.id, global.keys, readGlobalStatus(global.status));
  read<string | undefined>(global.reason);
}

/** Reads the forms of a command's keys. */
export function readDescription(description: KeyDescription): void {
  read<string>(description.label, description.spoken, description.aria);
  read<Caps>(description.caps);
}

/** Reads the state of a recorder. */
export function readRecorderState(state: RecorderState): void {
  read<boolean>(state.listening);
  read<string>(state.keys);
  read<Caps>(state.caps);
  read<readonly string[]>(state.held);
}

/** Reads a sequence under way. */
export function readSequence(state: SequenceState): void {
  read<readonly string[]>(state.steps);
  read<readonly SequenceEnding[]>(state.endings);
  for (const ending of state.endings) {
    read<string>(ending.id, ending.title, ending.label);
    read<Caps>(ending.caps);
  }
}

/** Reads the trace of a press. */
export function readTrace(trace: Trace): void {
  readPress(trace.event);
  read<string>(trace.event.key, trace.summary, readPlatform(trace.platform));
  read<string | null>(trace.layout);
  read<boolean>(trace.matchByTypedKey);
  readResolution<string>(trace.result);
  for (const chord of trace.tried) {
    read<string>(chord.keys, chord.why);
    read<readonly { id: string; won: boolean; outcome: string }[]>(chord.commands);
  }
}

/** The generic types also stand without an argument. */
export function readAnyId(info: CommandInfo, conflict: Conflict, resolution: Resolution): void {
  readCommandInfo<string>(info);
  readConflict<string>(conflict);
  readResolution<string>(resolution);
}
