import type { NetworkFile } from '../travel/roads/network/prepare-network';
import { defineTask, type AnyTask } from '../workers/task';
import type { PrintJob } from './job';

export const writePagesTask = defineTask<{ job: PrintJob; roads: NetworkFile | null }, string>(
  'write-pages',
  // Loaded on first use, so that a worker that only plans never parses the world outline.
  async ({ job, roads }, context) => (await import('./write')).writePages(job, roads, context),
);

export const SHEET_TASKS: AnyTask[] = [writePagesTask];
