import type { AnyTask } from '../workers/task';
import { baseMapTask } from './base-map';
import { roadAtTask, searchTask, settlementsTask } from './look-ups';

export const MAP_TASKS: AnyTask[] = [baseMapTask, roadAtTask, searchTask, settlementsTask];
