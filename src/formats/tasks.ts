import type { AnyTask } from '../workers/task';

export const FORMAT_TASKS: AnyTask[] = [];
