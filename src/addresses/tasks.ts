import type { AnyTask } from '../workers/task';

export const ADDRESS_TASKS: AnyTask[] = [];
