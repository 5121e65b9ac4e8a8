import type { AnyTask } from '../../workers/task';

export const EXACT_TASKS: AnyTask[] = [];
