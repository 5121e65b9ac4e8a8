import type { AnyTask } from '../../workers/task';
import { fleetTask } from './fleet/tasks';
import { tourTask } from './tour/tasks';

export const SEARCH_TASKS: AnyTask[] = [tourTask, fleetTask];
