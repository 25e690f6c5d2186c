import {
  allowsGlobal,
  type Binding,
  type Command,
  canAllHold,
  canCompete,
  claimOf,
  compileKeymap,
  getOrCreate,
  hasArgs,
  isGlobal,
  isSameData,
  type Keymap,
  not,
  type Override,
  parseWhen,
  readKeys,
  readUserBinding,
  type UserBinding,
} from '../../../../core/src/internal.ts';
import type { TransferText } from './strings.ts';
import { isNarrowed, Narrowing, negationOf } from './vscode-narrowing.ts';
import type { Presses } from './vscode-presses.ts';

/** Why an entry cannot be applied. The draft is as it was. */
export interface Refusal {
  readonly reason: Exclude<keyof TransferText & `transferSkip${string}`, 'transferSkipped'>;
  readonly detail?: string;
}

/** What the entries of a file come to. */
export interface Outcome {
  readonly overrides: Override[];
  /** The defaults that go, of commands that get no override here, and the other defaults of those commands. */
  readonly gone: Binding[];
  readonly left: Binding[];
  /** The defaults that have become the user's bindings. They go before `added`, which are the user's others. */
  readonly moved: UserBinding[];
  readonly added: UserBinding[];
}

/** The settings, as the entries of a VS Code file change them one by one. */
export interface Draft {
  /** `-command`: takes away the defaults that these keys begin, and that hold only if `when` does. */
  remove(command: Command, keys: string, when: string): Refusal | undefined;
  /** An empty command: whatever has these keys so far loses them while `when` holds. */
  turnOff(keys: string, when: string): Refusal | undefined;
  add(binding: UserBinding): Refusal | undefined;
  result(): Outcome;
}

/** Beyond this many bindings on one press, all are taken to compete, which spares comparing each pair. */
const COMPARED = 20;

/** How many characters the empty commands on one key may add to conditions in all. Each adds to every binding there. */
const NARROWING_ROOM = 20_000;

const isMore = ({ when, args }: UserBinding): boolean => when !== undefined || args !== undefined;

/** The same binding as one of the user's. */
const restated = ({ entry, keys, command }: Binding): UserBinding => ({ ...entry, keys, command: command.id });

/**
 * A draft over `base`, a keymap without the user's bindings, and `existing`, which are those.
 * `canAdd` and `canRemove` say whether the storage holds `bindings` and `removed`. Overrides make up for them.
 */
export function createDraft(
  base: Keymap,
  existing: readonly UserBinding[],
  presses: Presses,
  { canAdd, canRemove }: { canAdd: boolean; canRemove: boolean },
): Draft {
  const defaults = compileKeymap(base, base.listed(), { presetKeys: base.choices.presetKeys });
  /** What became of bindings of `base`. */
  const fates = new Map<Binding, Narrowing | undefined>();
  const slots: Narrowing[] = [];
  const slotsByPress = new Map<string, Set<Narrowing>>();
  const standing = new Map<string, Set<Binding>>();
  const roomByKeys = new Map<string, number>();
  const appended = new Map<string, Set<string>>();

  const slotsAt = (press: string): Set<Narrowing> => getOrCreate(slotsByPress, press, () => new Set());
  const stepsOf = ({ keys, command }: UserBinding): string[] => presses.idsOf(keys, base.command(command));
  const append = (binding: UserBinding): void => {
    const slot = new Narrowing(binding);
    slots.push(slot);
    const isHere = [binding.platform ?? base.platform].flat().includes(base.platform);
    if (isHere) for (const press of stepsOf(binding)) slotsAt(press).add(slot);
  };
  existing.forEach(append);

  const needsOverride = ({ id }: Command): boolean =>
    !canRemove || base.bindingsOf(id).some(({ isOverride }) => isOverride);
  const canRestate = (binding: Binding): boolean => {
    try {
      readUserBinding(restated(binding));
      return canAdd && (!isGlobal(binding) || allowsGlobal(binding.command));
    } catch {
      return false;
    }
  };
  /** An override holds only keys, so a command's other defaults have to move to the user's bindings. */
  const checkOverride = (commands: readonly Command[], going: ReadonlySet<Binding>): Refusal | undefined => {
    const isStuck = (one: Binding): boolean =>
      one.entry !== undefined && !going.has(one) && !fates.has(one) && !canRestate(one);
    const stuck = [...new Set(commands)].filter(needsOverride).find(({ id }) => base.bindingsOf(id).some(isStuck));
    return stuck && { reason: canAdd ? 'transferSkipFixed' : 'transferSkipStorage', detail: stuck.definition.title };
  };

  /** Takes away what an earlier import has left of a default among the user's bindings: a copy, or a narrower one. */
  const dropCopies = (binding: Binding): void => {
    if (!canRestate(binding)) return;
    const copy = readUserBinding(restated(binding));
    const isThere = base.bindingsOf(copy.command).some((one) => isSameData(restated(one), restated(binding)));
    const onPress = slotsAt(stepsOf(copy).at(-1) ?? '');
    for (const slot of onPress) {
      const stored = readUserBinding({ ...slot.original, title: copy.title, platform: copy.platform });
      if (!isSameData(stored, copy) && (isThere || !isNarrowed(stored, copy))) continue;
      slot.isOff = true;
      onPress.delete(slot);
    }
  };

  /** Without the user's bindings there is no order, so a key can win only by being taken from other overrides. */
  const addToOverride = (binding: UserBinding, command: Command, press: string): Refusal | undefined => {
    const refusal = isMore(binding)
      ? ({ reason: 'transferSkipStorage' } as const)
      : checkOverride([command], new Set());
    if (refusal) return refusal;
    const keys = getOrCreate(appended, command.id, () => new Set(base.bindingsOf(command.id).map(({ keys }) => keys)));
    try {
      readKeys([...new Set([...keys, binding.keys])], command.id);
    } catch {
      return { reason: 'transferSkipTooMany' };
    }
    keys.add(binding.keys);
    for (const slot of slotsAt(press)) {
      if (stepsOf(slot.original).at(-1) !== press) continue;
      slot.isOff = true;
      slotsAt(press).delete(slot);
    }
    append(binding);
  };

  /**
   * The defaults that have to become the user's bindings, the winners last: those that an override cannot hold, and
   * those that would otherwise fall behind a key that is now the user's.
   */
  const lift = (overridden: ReadonlySet<string>): Set<Binding> => {
    const isLeft = (binding: Binding): boolean => !fates.has(binding) || fates.get(binding) !== undefined;
    const left = [...new Set([...[...overridden].flatMap(base.bindingsOf), ...fates.keys()])].filter(isLeft);
    const mustMove = new Set(left.filter((binding) => binding.entry || fates.has(binding)));
    const lifted = new Set<Binding>();
    for (const ends of new Set(left.map(({ keys, command }) => presses.matchOf(base, keys, command).ends))) {
      const raised: Binding[] = [];
      for (const binding of ends.filter(isLeft).reverse()) {
        const isPassed = raised.length > COMPARED || raised.some((other) => canCompete(other, binding));
        if (mustMove.has(binding) || (isPassed && canRestate(binding))) lifted.add(binding);
        if (lifted.has(binding) || overridden.has(binding.command.id)) raised.push(binding);
      }
    }
    return new Set([...lifted, ...mustMove]);
  };

  /** With overrides alone: the keys that commands gain, and the bindings that must give way to them. */
  const gains = (added: readonly UserBinding[], overridden: Set<string>): Map<string, string[]> => {
    const gained = new Map<string, string[]>();
    for (const { command, keys } of added) getOrCreate(gained, command, () => []).push(keys);
    for (const id of gained.keys()) overridden.add(id);
    for (const { command: id, keys } of added) {
      for (const other of presses.matchOf(base, keys, base.require(id)).ends) {
        const rival = other.command.id;
        const wouldTie = other.isOverride || overridden.has(rival);
        if (!wouldTie || !canCompete(other, claimOf(base.require(id)))) continue;
        fates.set(other, undefined);
        overridden.add(rival);
      }
    }
    return gained;
  };

  return {
    remove(command, keys, when) {
      const ofCommand = defaults.bindingsOf(command.id);
      const reached = keys ? presses.reached(defaults, keys) : undefined;
      const onKeys = ofCommand.filter((binding) => reached?.has(binding) ?? true);
      if (keys && !onKeys.length) return { reason: 'transferSkipNothingToRemove' };
      const gone = new Set(onKeys.filter((binding) => !when || !canAllHold([binding.when, not(parseWhen(when))])));
      if (when && onKeys.length && !gone.size) return { reason: 'transferSkipOtherWhen', detail: when };

      // An override that the user already has loses the keys that only repeat those defaults.
      const goneKeys = new Set([...gone].map(({ keys }) => keys));
      for (const binding of ofCommand) if (!gone.has(binding)) goneKeys.delete(binding.keys);
      const going = base
        .bindingsOf(command.id)
        .filter((binding) =>
          binding.isOverride
            ? goneKeys.has(binding.keys)
            : [...gone].some((one) => isSameData(restated(one), restated(binding))),
        );
      const refusal = going.length ? checkOverride([command], new Set(going)) : undefined;
      if (refusal) return refusal;
      for (const binding of going) fates.set(binding, undefined);
      for (const binding of gone) dropCopies(binding);
    },

    turnOff(keys, when) {
      if (when && !canAdd) return { reason: 'transferSkipStorage' };
      const room = roomByKeys.get(keys) ?? NARROWING_ROOM;
      if (when && room <= 0) return { reason: 'transferSkipTooLong' };
      const condition = when ? parseWhen(when) : undefined;
      const overlaps = (one: Narrowing | undefined): one is Narrowing =>
        one?.isOff === false &&
        (!condition || canAllHold([base.command(one.original.command)?.when, one.condition, condition]));
      const now = (binding: Binding): Narrowing | undefined =>
        fates.has(binding) ? fates.get(binding) : new Narrowing(restated(binding));
      const candidates = getOrCreate(standing, keys, () => new Set(presses.reached(base, keys)));
      const lists = presses.everyIdOf(keys).map(slotsAt);
      const hit = new Map(
        [...candidates].map((binding) => [binding, now(binding)] as const).filter(([, one]) => overlaps(one)),
      );
      const all = [...hit.values(), ...new Set(lists.flatMap((list) => [...list]))].filter(overlaps);
      if (!all.length && !presses.reached(defaults, keys).size) return { reason: 'transferSkipNothingToRemove' };

      const commands = [...hit.keys()].map(({ command }) => command);
      const refusal = checkOverride(commands, new Set(when ? [] : hit.keys()));
      if (refusal) return refusal;
      const fixed = when && [...hit.keys()].find((binding) => !fates.has(binding) && !canRestate(binding));
      if (fixed) return { reason: 'transferSkipFixed', detail: fixed.command.definition.title };
      const negation = when && negationOf(when);
      if (when && !all.every((one) => one.hasRoomFor(negation))) return { reason: 'transferSkipTooLong' };
      if (when) roomByKeys.set(keys, room - all.length * `${negation} && `.length);
      for (const [binding, one] of hit) fates.set(binding, one);
      for (const one of all) {
        if (when) one.add(negation);
        else one.isOff = true;
      }
      if (!when) for (const list of [candidates, ...lists]) list.clear();
    },

    add(binding) {
      const command = base.require(binding.command);
      const press = stepsOf(binding).at(-1) ?? '';
      const [only, ...others] = presses.matchOf(base, binding.keys, command).ends.slice(0, 2);
      const isSame = only?.command === command && !only.entry?.when && !binding.when && hasArgs(only, binding.args);
      const isThere = only && isSame && !others.length && !fates.has(only) && !slotsAt(press).size;
      if (isThere) return;
      if (!canAdd) return addToOverride(binding, command, press);
      append(binding);
    },

    result() {
      const added = slots.flatMap((slot) => slot.result() ?? []).map(readUserBinding);
      for (const [binding, one] of fates) if (!one?.result()) fates.set(binding, undefined);
      const touched = [...new Set([...fates.keys()].map(({ command }) => command))];
      const overridden = new Set(touched.filter(needsOverride).map(({ id }) => id));
      const others = touched.filter(({ id }) => !overridden.has(id)).flatMap(({ id }) => base.bindingsOf(id));
      const gained = canAdd ? undefined : gains(added, overridden);
      const lifted = canAdd ? lift(overridden) : new Set<Binding>();
      const overrides = [...overridden].map((id): Override => {
        const ofCommand = base.bindingsOf(id);
        const left = ofCommand.filter((binding) => !fates.has(binding) && !lifted.has(binding)).map(({ keys }) => keys);
        const keys = new Set([...left, ...(gained?.get(id) ?? [])]);
        // Keys that the command had keep their places, so that a second import changes nothing.
        return [id, [...new Set([...ofCommand.map((one) => one.keys).filter((one) => keys.has(one)), ...keys])]];
      });
      const moved = [...lifted].map((binding) => readUserBinding(fates.get(binding)?.result() ?? restated(binding)));
      const gone = others.filter((binding) => fates.has(binding));
      return {
        overrides,
        gone,
        left: others.filter((binding) => !fates.has(binding)),
        moved,
        added: canAdd ? added : [],
      };
    },
  };
}
