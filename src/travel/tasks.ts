import type { AnyTask } from '../workers/task';
import { wayRowsTask, passedTask } from './all-ways';
import { seaLegsTask, seaTableTask } from './sea/sea-tasks';

export const TRAVEL_TASKS: AnyTask[] = [wayRowsTask, passedTask, seaTableTask, seaLegsTask];
