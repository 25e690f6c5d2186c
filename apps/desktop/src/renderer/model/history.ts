/** A text and what is selected in it. */
export interface Draft {
  text: string;
  start: number;
  end: number;
}

/** The undo history of one note. */
export interface History {
  past: readonly Draft[];
  present: Draft;
  future: readonly Draft[];
  /** The run of typing or deleting that the next edit may join. */
  run?: Run;
}

/** The kind of input that made an edit, and when. */
export interface Run {
  kind: string;
  at: number;
}

const MAX_STEPS = 200;
const PAUSE_MS = 1000;

/** A history with nothing to undo. */
export function startHistory(text: string): History {
  return { past: [], present: { text, start: 0, end: 0 }, future: [] };
}

function continuesRun({ present, run }: History, before: Draft, next?: Run): boolean {
  if (!run || run.kind !== next?.kind || next.at - run.at > PAUSE_MS) return false;
  return before.start === present.start && before.end === present.end;
}

/** Adds an edit. Edits of one kind make one step, until the writer pauses or moves the caret. */
export function record(history: History, before: Draft, after: Draft, run?: Run): History {
  if (before.text === after.text) return { ...history, present: after };
  const past = continuesRun(history, before, run) ? history.past : [...history.past, before].slice(-MAX_STEPS);
  return { past, present: after, future: [], run };
}

/** Takes back one step, if there is one. */
export function undo(history: History): History {
  const present = history.past.at(-1);
  if (!present) return history;
  return { past: history.past.slice(0, -1), present, future: [history.present, ...history.future] };
}

/** Makes one undone step again, if there is one. */
export function redo(history: History): History {
  const [present, ...future] = history.future;
  if (!present) return history;
  return { past: [...history.past, history.present], present, future };
}
