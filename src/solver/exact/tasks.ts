import type { AnyTask } from '../../workers/task';
import { dpTask } from './dp';

export const EXACT_TASKS: AnyTask[] = [dpTask];
