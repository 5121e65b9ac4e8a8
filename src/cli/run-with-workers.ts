import { startThreads } from '../app/threads';
import { t } from '../messages';
import type { WorkerPool } from '../workers/pool';
import { warn } from './terminal';

export const EXIT_INTERRUPTED = 130;
/** npm passes Ctrl-C on to a child that has had it already, so one press can arrive twice. */
const ECHO_MS = 300;

/**
 * Lends `work` threads, all of them warm unless `warm` says how many. The first Ctrl-C aborts its
 * signal, and the second ends the program.
 */
export async function runWithWorkers<Result>(
  size: number | undefined,
  work: (workers: WorkerPool, signal: AbortSignal) => Promise<Result>,
  { warm }: { warm?: number } = {},
): Promise<Result> {
  const workers = startThreads(size, warm);
  const controller = new AbortController();
  let firstPress = Infinity;
  const interrupt = (): void => {
    if (performance.now() > firstPress + ECHO_MS) process.exit(EXIT_INTERRUPTED);
    if (controller.signal.aborted) return;
    firstPress = performance.now();
    warn(t('Stopping with the best so far. Press Ctrl-C again to give up.'));
    controller.abort();
  };
  process.on('SIGINT', interrupt);
  try {
    return await work(workers, controller.signal);
  } finally {
    process.off('SIGINT', interrupt);
    workers.close();
  }
}
