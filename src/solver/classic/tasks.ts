import type { AnyTask } from '../../workers/task';
import { bandsTask } from '../composite/bands';
import { improveTask } from './improve';

export const CLASSIC_TASKS: AnyTask[] = [improveTask, bandsTask];
