import type { AnyTask } from '../../workers/task';

export const ROAD_TASKS: AnyTask[] = [];
