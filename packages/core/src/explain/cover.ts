import { getOrCreate } from '../get-or-create.ts';
import { alternativesOf, type Literal, literalsIn, literalsRequiredBy } from '../syntax/literals.ts';
import { canAllHold } from '../syntax/overlap.ts';
import { type Condition, not } from '../syntax/when.ts';

/** One way in which a rival is active, and that rival's place in the order. */
interface Way {
  readonly condition: Condition;
  readonly place: number;
}

/** Whether the conditions before `place` hold, between them, in every context where the one at `place` does. */
export type CoverTest = (place: number) => boolean;

/** Beyond this many rivals that bear on a condition, the rest are left out, which errs toward "sometimes taken". */
const MAX_WAYS = 64;

/** The facts that a test depends on. `mode == x` depends on `mode` being set, too. */
function factsOf({ name, equals, question }: Literal): string[] {
  if (question) return [`${name} ${question}`, name];
  return equals === undefined ? [name] : [`${name}==${equals}`, name];
}

/**
 * Asking about all earlier conditions for each one would take quadratic time. But most are switched off by a fact that
 * nobody needs the other way, such as `c5` in `editor && c5`. Those matter only to a condition that reads that fact.
 */
export function createCoverTest(conditions: readonly (Condition | undefined)[]): CoverTest {
  const uses = new Map<string, { held: number; denied: number }>();
  for (const literal of conditions.flatMap((condition) => literalsIn(condition))) {
    for (const fact of factsOf(literal)) {
      getOrCreate(uses, fact, () => ({ held: 0, denied: 0 }))[literal.wanted ? 'held' : 'denied']++;
    }
  }

  /** The least used fact that switches a condition off, and can do so without switching another on. */
  const switchOf = (condition: Condition): string | undefined => {
    let best: { fact: string; count: number } | undefined;
    for (const literal of literalsRequiredBy(condition)) {
      // `count > 1` follows from `count > 2`, so it is switched off only along with every test of its name.
      const fact = literal.question ? literal.name : (factsOf(literal)[0] ?? '');
      const { held = 0, denied = 0 } = uses.get(fact) ?? {};
      // `mode != x` and `mode != y` cannot both be switched off.
      const isFree = literal.wanted ? !denied : !held && literal.equals === undefined;
      if (isFree && !literal.isBuiltIn && held + denied < (best?.count ?? Infinity))
        best = { fact, count: held + denied };
    }
    return best?.fact;
  };

  const bySwitch = new Map<string | undefined, Way[]>();
  const seen = new Set<string>();
  for (const [place, whole] of conditions.entries()) {
    for (const condition of whole ? alternativesOf(whole) : []) {
      const text = JSON.stringify(condition);
      if (seen.has(text)) continue;
      seen.add(text);
      const ways = getOrCreate(bySwitch, switchOf(condition), () => []);
      if (ways.length < MAX_WAYS) ways.push({ condition, place });
    }
  }

  return (place) => {
    const own = conditions[place];
    const switches = new Set([...literalsIn(own).flatMap(factsOf), undefined]);
    // A pattern follows only from itself, or from a value that `==` settles.
    const isUnrelated = ({ condition }: Way): boolean =>
      condition.op === 'match' &&
      own?.op === 'match' &&
      condition.pattern !== own.pattern &&
      !uses.get(condition.name)?.denied;
    const rivals = [...switches]
      .flatMap((fact) => bySwitch.get(fact) ?? [])
      .filter((way) => way.place < place && !isUnrelated(way) && canAllHold([own, way.condition]));
    return !canAllHold([own, ...rivals.map(({ condition }) => not(condition))]);
  };
}
