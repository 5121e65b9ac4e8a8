import type { AnyTask } from '../../workers/task';
import { dpTask } from './dp';
import { mipTask } from './mip';

export const EXACT_TASKS: AnyTask[] = [dpTask, mipTask];
