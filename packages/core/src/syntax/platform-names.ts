import type { Platform } from './platform.ts';
import type { Condition } from './when.ts';

const PLATFORM_NAMES: ReadonlyMap<string, Platform> = new Map([
  ['isMac', 'mac'],
  ['isWindows', 'windows'],
  ['isLinux', 'linux'],
]);

/** A condition in which `isMac`, `isWindows` and `isLinux` have a platform's values, unless the context has its own. */
export function onPlatform(condition: Condition | undefined, platform: Platform): Condition | undefined {
  const visit = (part: Condition): Condition => {
    if (part.op === 'not') return { ...part, operand: visit(part.operand) };
    if ('operands' in part) return { ...part, operands: part.operands.map(visit) };
    const named = PLATFORM_NAMES.get(part.name);
    return named ? { ...part, builtIn: named === platform } : part;
  };
  return condition && visit(condition);
}
