/** Notes that something ran, in main or in a page, for `app.ran()` to collect. */
export function logRun(id: string): void {
  const scope = globalThis as { ran?: string[] };
  scope.ran ??= [];
  scope.ran.push(id);
}
