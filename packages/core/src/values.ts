export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function messageOf(error: unknown): string {
  // The preload script rejects with plain data.
  return isRecord(error) && typeof error.message === 'string' ? error.message : String(error);
}
