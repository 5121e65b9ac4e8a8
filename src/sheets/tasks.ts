import type { BaseMap } from '../maps/base-map';
import { defineTask, type AnyTask } from '../workers/task';
import type { PrintJob } from './job';

export const writePagesTask = defineTask(
  'write-pages',
  // Loaded on first use, so that a worker that only plans never parses the world outline.
  async ({ job, baseMaps }: { job: PrintJob; baseMaps: (BaseMap | null)[] }) =>
    (await import('./write')).writePages(job, baseMaps),
);

export const SHEET_TASKS: AnyTask[] = [writePagesTask];
