import type { AnyTask } from '../workers/task';
import { baseMapTask } from './base-map';
import { roadAtTask, searchTask, settlementsTask } from './look-ups';
import { readClosuresTask } from './read-closures';

export const MAP_TASKS: AnyTask[] = [
  baseMapTask,
  roadAtTask,
  searchTask,
  settlementsTask,
  readClosuresTask,
];
