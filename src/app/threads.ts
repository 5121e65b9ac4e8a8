import { join } from 'node:path';
import type { WorkerPool } from '../workers/pool';
import { threadPool } from '../workers/threads';

/**
 * One thread for each core unless told otherwise, of which `warm` start at once. Only for bundles
 * that lie beside the worker's.
 */
export function startThreads(size?: number, warm?: number): WorkerPool {
  const pool = threadPool(join(__dirname, 'worker.cjs'), size);
  pool.warm(warm);
  return pool;
}
