import type { AnyTask } from '../workers/task';

export const TRAVEL_TASKS: AnyTask[] = [];
