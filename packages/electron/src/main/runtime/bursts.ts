/**
 * Each change goes to every page with the whole list, and may build the menu anew, which for many changes in a row would
 * take quadratic time. So after this many in one turn of the event loop, the rest are told together at its end.
 */
const CHANGES_PER_TURN = 10;

export function groupingBursts(onChange: () => void): () => void {
  let changes = 0;
  const endTurn = (): void => {
    const isBehind = changes > CHANGES_PER_TURN;
    changes = 0;
    if (isBehind) onChange();
  };
  return () => {
    if (!changes) setImmediate(endTurn);
    if (++changes <= CHANGES_PER_TURN) onChange();
  };
}
