import type { AnyTask } from '../workers/task';
import { closeRowsTask, passedTask } from './closure';

export const TRAVEL_TASKS: AnyTask[] = [closeRowsTask, passedTask];
