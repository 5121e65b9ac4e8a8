import { boundTask } from '../solver/bound/prove';
import { EXACT_TASKS } from '../solver/exact/tasks';
import { nearestTask } from '../solver/nearest';
import { tourTask } from '../solver/search/tour/tasks';
import type { AnyTask } from '../workers/task';

/** Enough for a small case, and for one vehicle with no rules. */
const FIRST_TASKS: AnyTask[] = [nearestTask, tourTask, ...EXACT_TASKS, boundTask];

/** All that a worker can be asked to do. It loads no more than it needs, and so starts sooner. */
export async function findTask(name: string): Promise<AnyTask | undefined> {
  const isNamed = (task: AnyTask): boolean => task.name === name;
  return (
    FIRST_TASKS.find(isNamed) ??
    (await import('./method-tasks')).METHOD_TASKS.find(isNamed) ??
    (await import('./data-tasks')).DATA_TASKS.find(isNamed)
  );
}
