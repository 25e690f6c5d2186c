const CLEAR_LINE = '\r\x1b[K';

/** Keeps one line of progress up to date on a terminal, and clears it at the end. A log or a pipe gets nothing. */
export function showProgress(stream: NodeJS.WriteStream): ((done: number, total: number) => void) | undefined {
  if (!stream.isTTY || process.env.TERM === 'dumb') return undefined;
  let shown = -1;
  return (done, total) => {
    const percent = Math.floor((100 * done) / total);
    if (percent !== shown) stream.write(done < total ? `${CLEAR_LINE}Checking layouts: ${percent}%` : CLEAR_LINE);
    shown = percent;
  };
}
