import type { AnyTask } from '../workers/task';

export const SHEET_TASKS: AnyTask[] = [];
