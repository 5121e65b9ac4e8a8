import type { AnyTask } from '../../workers/task';
import { boundTask } from '../bound/prove';
import { dpTask } from './dp';

export const EXACT_TASKS: AnyTask[] = [dpTask, boundTask];
