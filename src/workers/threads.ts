import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { WorkerPool } from './pool';

/** A pool of threads, each running the built worker entry at `entry`. */
export function threadPool(entry: string, size = availableParallelism()): WorkerPool {
  return new WorkerPool(({ onMessage, onExit }) => {
    const thread = new Worker(entry, { resourceLimits: { maxOldGenerationSizeMb: 4096 } });
    thread.on('message', onMessage);
    thread.on('error', (error) => console.error(`A worker failed: ${error.message}`));
    thread.on('exit', onExit);
    return { post: (message) => thread.postMessage(message), kill: () => void thread.terminate() };
  }, size);
}
