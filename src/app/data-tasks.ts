import { ADDRESS_TASKS } from '../addresses/tasks';
import { FORMAT_TASKS } from '../formats/tasks';
import { MAP_TASKS } from '../maps/tasks';
import { SHEET_TASKS } from '../sheets/tasks';
import { ROAD_TASKS } from '../travel/roads/tasks';
import { TRAVEL_TASKS } from '../travel/tasks';
import type { AnyTask } from '../workers/task';

/** The tasks that read, measure and write. The build puts them in a file of their own. */
export const DATA_TASKS: AnyTask[] = [
  ...TRAVEL_TASKS,
  ...ROAD_TASKS,
  ...MAP_TASKS,
  ...ADDRESS_TASKS,
  ...FORMAT_TASKS,
  ...SHEET_TASKS,
];
