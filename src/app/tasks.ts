import { boundTask } from '../solver/bound/prove';
import { CLASSIC_TASKS } from '../solver/classic/tasks';
import { EXACT_TASKS } from '../solver/exact/tasks';
import { nearestTask } from '../solver/nearest';
import { SEARCH_TASKS } from '../solver/search/tasks';
import type { AnyTask } from '../workers/task';

const SOLVER_TASKS: AnyTask[] = [
  nearestTask,
  ...SEARCH_TASKS,
  ...EXACT_TASKS,
  boundTask,
  ...CLASSIC_TASKS,
];

/** All that a worker can be asked to do. One that only plans never loads the rest, and starts sooner. */
export async function findTask(name: string): Promise<AnyTask | undefined> {
  const isNamed = (task: AnyTask): boolean => task.name === name;
  return SOLVER_TASKS.find(isNamed) ?? (await import('./data-tasks')).DATA_TASKS.find(isNamed);
}
