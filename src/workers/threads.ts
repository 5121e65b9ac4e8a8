import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { WorkerPool } from './pool';

/** A search's garbage dies young, so more room for it only takes memory. */
const HEAP = { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 4096 };

/** A pool of threads, each running the built worker entry at `entry`. */
export function threadPool(entry: string, size = availableParallelism()): WorkerPool {
  return new WorkerPool(({ onMessage, onExit }) => {
    const thread = new Worker(entry, { resourceLimits: HEAP });
    thread.on('message', onMessage);
    thread.on('error', (error) => console.error(`A worker failed: ${error.message}`));
    thread.on('exit', onExit);
    return { post: (message) => thread.postMessage(message), kill: () => void thread.terminate() };
  }, size);
}
