import type { AnyTask } from '../../workers/task';

export const SEARCH_TASKS: AnyTask[] = [];
