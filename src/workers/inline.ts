import { Stopped } from '../model/errors';
import type { Shared, Workers } from './task';

/** Runs tasks on the calling thread, one after another, with the answers that `size` workers give. */
export function inlineWorkers(size = 1): Workers {
  const shared = new Map<number, unknown>();
  let nextKey = 0;
  let last: Promise<unknown> = Promise.resolve();
  const breathe = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
  return {
    size,
    run(task, input, { signal, onProgress } = {}) {
      const output = last.then(breathe).then(() => {
        if (signal?.aborted) throw new Stopped();
        return task.run(input, {
          read: <Value>({ sharedKey }: Shared<Value>) => shared.get(sharedKey) as Value,
          report: (progress) => onProgress?.(progress),
          shouldStop: () => breathe().then(() => signal?.aborted ?? false),
        });
      });
      last = output.catch(() => undefined);
      return output;
    },
    share(value) {
      shared.set(nextKey, value);
      return { sharedKey: nextKey++ };
    },
    release: ({ sharedKey }) => void shared.delete(sharedKey),
  };
}
