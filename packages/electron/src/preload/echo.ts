/** A menu fires within a few milliseconds of the key. Reaching an item through the menu bar takes far longer. */
const ECHO_MS = 250;

/**
 * Whether a menu's order repeats a key that the page has already decided on. macOS fires an accelerator for any key
 * that the page did not prevent, and Electron reports choosing the item with Enter in just the same way.
 */
export function isEcho(mayBeEcho: boolean | undefined, msSinceKeydown: number): boolean {
  return mayBeEcho === true && msSinceKeydown < ECHO_MS;
}
