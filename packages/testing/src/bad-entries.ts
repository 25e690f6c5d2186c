import {
  type Commands,
  isRecord,
  messageOf,
  type Preset,
  parseCommands,
  parsePresets,
} from '../../core/src/internal.ts';

/** A value with everything but one part left out, and the way to that part. */
type Part = readonly [path: string, value: unknown];

function failureOf(parse: () => unknown): string | undefined {
  try {
    parse();
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

function partsOfKeys(path: string, keys: unknown): Part[] {
  if (Array.isArray(keys)) return keys.map((each, index) => [`${path}[${index}]`, [each]]);
  if (!isRecord(keys)) return [[path, keys]];
  return Object.entries(keys).flatMap(([platform, inner]) => [
    ...partsOfKeys(`${path}.${platform}`, inner).map(([way, value]): Part => [way, { default: value }]),
    [`${path}.${platform}`, { [platform]: null }],
  ]);
}

function partsOfEntry(path: string, entry: unknown): Part[] {
  if (!isRecord(entry)) return [[path, entry]];
  return Object.entries({ keys: undefined, ...entry }).map(([name, value]) => [path, { keys: 'f1', [name]: value }]);
}

function partsOfCommand(definition: unknown): Part[] {
  if (!isRecord(definition)) return [];
  const fields = Object.entries({ title: undefined, ...definition } as Record<string, unknown>);
  return fields.flatMap(([name, value]) => {
    let parts: Part[] = [['', value]];
    if (name === 'keys' && typeof value === 'object') parts = partsOfKeys(name, value);
    else if (name === 'aliases' && Array.isArray(value)) parts = value.map((alias) => ['', [alias]]);
    else if (name === 'bindings' && Array.isArray(value)) {
      const entries = value.flatMap((entry, index) => partsOfEntry(`${name}[${index}]`, entry));
      parts = entries.map(([path, entry]) => [path, [entry]]);
    }
    return parts.map(([path, part]): Part => [path, { title: '', [name]: part }]);
  });
}

/** The parser stops at its first mistake, so it is given each part of a bad value alone. */
function mistakesIn(whole: unknown, split: () => Part[], parse: (value: unknown) => unknown): string[] {
  const first = failureOf(() => parse(whole));
  if (first === undefined) return [];
  const found = split().flatMap(([path, value]) => {
    const message = failureOf(() => parse(value));
    return message === undefined ? [] : { path, message };
  });
  // A list that is too long has no bad part.
  if (!found.some(({ message }) => message === first)) found.unshift({ path: '', message: first });
  return found.map(({ path, message }) => (path ? `${message} At ${path}.` : message));
}

/** Every mistake in some commands. */
export function mistakesInCommands(commands: Commands): string[] {
  if (!isRecord(commands))
    return mistakesIn(
      commands,
      () => [],
      () => parseCommands(commands, 'linux'),
    );
  return Object.entries(commands).flatMap(([id, definition]) => {
    // An alias is checked against the other ids.
    const taken = [definition?.aliases]
      .flat()
      .filter((alias) => typeof alias === 'string' && Object.hasOwn(commands, alias));
    const others = Object.fromEntries(taken.map((alias) => [alias, { title: '' }]));
    const parse = (value: unknown): unknown => parseCommands({ ...others, [id]: value }, 'linux');
    return mistakesIn(definition, () => partsOfCommand(definition), parse);
  });
}

/** Every mistake in a preset. */
export function mistakesInPreset(name: string, preset: Preset): string[] {
  const split = (): Part[] =>
    Object.entries(isRecord(preset?.keys) ? preset.keys : {}).flatMap(([id, keys]) =>
      partsOfKeys(`presets.${name}.keys["${id}"]`, keys).map(
        ([path, part]): Part => [path, { title: '', keys: { [id]: part } }],
      ),
    );
  return mistakesIn(preset, split, (value) => parsePresets({ [name]: value as Preset }, 'linux'));
}

/** Throws one error that names them all, if there are any. */
export function refuseMistakes(mistakes: readonly string[]): void {
  if (mistakes.length > 1) throw new Error([`There are ${mistakes.length} mistakes:`, ...mistakes].join('\n  '));
  if (mistakes.length) throw new Error(mistakes[0]);
}
