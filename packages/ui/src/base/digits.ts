/** A count as English writes it: "10,000". The first use of `toLocaleString` costs several frames, so this does without. */
export const digits = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
