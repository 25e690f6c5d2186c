import {
  type Condition,
  canAllHold,
  isSameData,
  MAX_CONDITION_LENGTH,
  parseWhen,
  type UserBinding,
} from '../../../../core/src/internal.ts';

const AND = ' && ';

/** The opposite of a condition, as text that can follow `&&`. */
export const negationOf = (when: string): string => (/^[\w.]+$/.test(when) ? `!${when}` : `!(${when})`);

const grouped = (when: string | undefined): string | undefined => (when?.includes('||') ? `(${when})` : when);

/**
 * A binding that entries with an empty command turn off, wholly or under conditions. Its new condition is put together
 * once, at the end: reading it anew for each entry would take quadratic time.
 */
export class Narrowing {
  readonly original: UserBinding;
  isOff = false;
  private readonly negations = new Set<string>();
  private length: number;
  private parsed: Condition | undefined;

  constructor(original: UserBinding) {
    this.original = original;
    this.length = grouped(original.when)?.length ?? 0;
  }

  /** The condition that it began with. */
  get condition(): Condition | undefined {
    const { when } = this.original;
    if (when !== undefined) this.parsed ??= parseWhen(when);
    return this.parsed;
  }

  hasRoomFor(negation: string): boolean {
    return this.negations.has(negation) || this.length + AND.length + negation.length <= MAX_CONDITION_LENGTH;
  }

  add(negation: string): void {
    if (!this.negations.has(negation)) this.length += AND.length + negation.length;
    this.negations.add(negation);
  }

  /** What is left of the binding, if anything is. */
  result(): UserBinding | undefined {
    if (this.isOff) return undefined;
    if (!this.negations.size) return this.original;
    const when = [grouped(this.original.when) ?? [], ...this.negations].flat().join(AND);
    return canAllHold([parseWhen(when)]) ? { ...this.original, when } : undefined;
  }
}

/** Whether `binding` is what is left of `original` after a narrowing. */
export function isNarrowed({ when = '', ...binding }: UserBinding, { when: first, ...original }: UserBinding): boolean {
  const start = first === undefined ? '' : `${grouped(first)}${AND}`;
  if (!when.startsWith(`${start}!`) || !isSameData(binding, original)) return false;
  const rest = parseWhen(when.slice(start.length));
  return (rest.op === 'and' ? rest.operands : [rest]).every(({ op }) => op === 'not');
}
