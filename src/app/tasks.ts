import { FORMAT_TASKS } from '../formats/tasks';
import { MAP_TASKS } from '../maps/tasks';
import { SHEET_TASKS } from '../sheets/tasks';
import { boundTask } from '../solver/bound/prove';
import { CLASSIC_TASKS } from '../solver/classic/tasks';
import { EXACT_TASKS } from '../solver/exact/tasks';
import { nearestTask } from '../solver/nearest';
import { SEARCH_TASKS } from '../solver/search/tasks';
import { ROAD_TASKS } from '../travel/roads/tasks';
import { TRAVEL_TASKS } from '../travel/tasks';
import type { AnyTask } from '../workers/task';

/** All that a worker can be asked to do. */
export const TASKS: AnyTask[] = [
  nearestTask,
  ...SEARCH_TASKS,
  ...EXACT_TASKS,
  boundTask,
  ...CLASSIC_TASKS,
  ...TRAVEL_TASKS,
  ...ROAD_TASKS,
  ...MAP_TASKS,
  ...FORMAT_TASKS,
  ...SHEET_TASKS,
];
