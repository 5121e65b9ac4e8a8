import type { AnyTask } from '../workers/task';
import { baseMapTask } from './base-map';
import { searchTask, settlementsTask } from './look-ups';
import { readClosuresTask } from './read-closures';
import { roadAtTask } from './road-at';

export const MAP_TASKS: AnyTask[] = [
  baseMapTask,
  roadAtTask,
  searchTask,
  settlementsTask,
  readClosuresTask,
];
