import type { AnyTask } from '../../workers/task';
import { causesTask, reachesTask } from './diagnose';
import { buildTask } from './network/prepare-network';
import { closuresTask, legsTask, rowsTask, snapTask } from './route-tasks';

export const ROAD_TASKS: AnyTask[] = [
  buildTask,
  snapTask,
  rowsTask,
  legsTask,
  closuresTask,
  causesTask,
  reachesTask,
];
