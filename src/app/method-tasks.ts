import { CLASSIC_TASKS } from '../solver/classic/tasks';
import { SEARCH_TASKS } from '../solver/search/tasks';
import type { AnyTask } from '../workers/task';

/** Every search engine, and the thesis's methods. The build puts them in a file of their own. */
export const METHOD_TASKS: AnyTask[] = [...SEARCH_TASKS, ...CLASSIC_TASKS];
