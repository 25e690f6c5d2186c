import { FILES, slowestPress } from './growth-files.ts';
import { TASKS, tasksFor, type Work } from './growth-tasks.ts';
import { createFixture, type Fixture, SHAPES } from './registries.ts';

/** A page serves one shape and size. */
let fixture: Fixture | undefined;
let work: Work | undefined;
let isOn = true;

/** The tasks of each shape, and the hostile files. */
export const names = (): { shapes: [string, string[]][]; files: string[] } => ({
  shapes: Object.entries(SHAPES).map(([name, shape]) => [name, tasksFor(shape)]),
  files: Object.keys(FILES),
});

export { slowestPress };

/** Gets ready for `time`. */
export function setUp(task: keyof typeof TASKS, shape: keyof typeof SHAPES, size: number): void {
  fixture ??= createFixture(SHAPES[shape], size);
  if (!work || 'once' in work) work = TASKS[task](fixture);
}

/** Does the work, again and again for `batchMs` if it can be repeated. Returns the milliseconds and how often it ran. */
export async function time(batchMs: number): Promise<{ elapsed: number; runs: number }> {
  if (!work) throw new Error('Call setUp before time.');
  const start = performance.now();
  let runs = 0;
  do {
    isOn = !isOn;
    await ('once' in work ? work.once() : work.toggle(isOn));
    runs++;
    // The two ways of a toggle may differ in cost, so a batch has as many of each.
  } while ('toggle' in work && (runs % 2 || performance.now() - start < batchMs));
  return { elapsed: performance.now() - start, runs };
}
