import type { Workers } from './task';

/** The same workers, seen as `size` of them: no more tasks than that run at once. */
export function narrow(workers: Workers, size: number): Workers {
  const waiting: (() => void)[] = [];
  let free = size;
  return {
    size,
    async run(task, input, options) {
      if (free > 0) free--;
      else await new Promise<void>((resolve) => waiting.push(resolve));
      try {
        return await workers.run(task, input, options);
      } finally {
        const next = waiting.shift();
        if (next) next();
        else free++;
      }
    },
    share: (value) => workers.share(value),
    release: (shared) => workers.release(shared),
  };
}
