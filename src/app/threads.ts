import { join } from 'node:path';
import type { WorkerPool } from '../workers/pool';
import { threadPool } from '../workers/threads';

/** One thread for each core unless told otherwise. Only for bundles that lie beside the worker's. */
export function startThreads(size?: number): WorkerPool {
  const pool = threadPool(join(__dirname, 'worker.cjs'), size);
  pool.warm();
  return pool;
}
