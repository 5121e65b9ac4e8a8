import { availableParallelism, constants, setPriority } from 'node:os';
import { join } from 'node:path';
import { utilityProcess } from 'electron';
import type { Log } from '../src/app/log';
import { WorkerPool } from '../src/workers/pool';

/** One utility process for each core. Electron must be ready before any is started. */
export function utilityPool(log: Log): WorkerPool {
  return new WorkerPool(({ onMessage, onExit }) => {
    const child = utilityProcess.fork(join(__dirname, 'worker.cjs'), [], {
      serviceName: 'Soonest worker',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let dismissed = false;
    child.stderr?.on('data', (text: Buffer) =>
      log.write(`A worker said: ${text.toString().trim()}`),
    );
    child.on('message', onMessage);
    child.on('spawn', () => (dismissed ? child.kill() : yieldToWindow(child.pid)));
    child.on('exit', (code) => {
      if (!dismissed) log.write(`A worker ended by itself, with code ${code}.`);
      onExit();
    });
    return {
      post: (message) => child.postMessage(message),
      kill() {
        dismissed = true;
        child.kill();
      },
    };
  }, availableParallelism());
}

/** With every core busy, the window must still be served first. */
function yieldToWindow(pid: number | undefined): void {
  try {
    if (pid) setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // It has already ended, or the system does not allow this. Neither stops the work.
  }
}
