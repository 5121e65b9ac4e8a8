import type { AnyTask } from '../../workers/task';

export const CLASSIC_TASKS: AnyTask[] = [];
