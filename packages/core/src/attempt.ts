/** Calls something of the app's own, such as a listener. If it throws, `report` hears of it, and all else goes on. */
export function attempt<T>(work: () => T, report: (error: unknown) => void): T | undefined {
  try {
    return work();
  } catch (error) {
    report(error);
    return undefined;
  }
}
