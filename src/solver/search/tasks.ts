import type { AnyTask } from '../../workers/task';
import { fleetTask } from './fleet/tasks';
import { latenessTask } from './lateness/tasks';
import { plainFleetTask } from './plain-fleet/tasks';
import { scheduleTask } from './schedule/tasks';
import { tourTask } from './tour/tasks';

export const SEARCH_TASKS: AnyTask[] = [
  tourTask,
  latenessTask,
  plainFleetTask,
  fleetTask,
  scheduleTask,
];
