import { currentAudience, t } from '../messages';
import { Stopped, unpackError } from '../model/errors';
import type { FromWorker, StartWorker, WorkerHandle } from './messages';
import type { RunOptions, Shared, Task, Workers } from './task';

/** A task that takes this many workers down with it is given up. */
const MAX_DEATHS = 3;
/** How long a task has to answer a stop before its worker is ended. */
const STOP_GRACE_MS = 750;

interface Job {
  task: string;
  input: unknown;
  options: RunOptions<never>;
  deaths: number;
  resolve(output: never): void;
  reject(error: Error): void;
}

interface Worker {
  handle: WorkerHandle;
  job: Job | null;
  /** Keys of the shared values that it holds. */
  holds: Set<number>;
  killTimer?: ReturnType<typeof setTimeout>;
}

/** Runs tasks in turn on long-lived workers, and replaces any that die. */
export class WorkerPool implements Workers {
  private readonly workers = new Set<Worker>();
  private readonly queue: Job[] = [];
  private readonly shared = new Map<number, unknown>();
  private nextKey = 0;
  private closed = false;

  constructor(
    private readonly startWorker: StartWorker,
    readonly size: number,
  ) {}

  /** Starts every worker, or only `count`, now rather than when it is first needed. */
  warm(count = this.size): void {
    while (!this.closed && this.workers.size < Math.min(count, this.size)) this.start();
  }

  run<Input, Output, Progress>(
    task: Task<Input, Output, Progress>,
    input: Input,
    options: RunOptions<Progress> = {},
  ): Promise<Output> {
    const { signal } = options;
    if (this.closed || signal?.aborted) return Promise.reject(new Stopped());
    let job: Job;
    const stop = (): void => this.stop(job);
    return new Promise<Output>((resolve, reject) => {
      job = { task: task.name, input, options, deaths: 0, resolve, reject };
      signal?.addEventListener('abort', stop);
      this.queue.push(job);
      this.dispatch();
    }).finally(() => signal?.removeEventListener('abort', stop));
  }

  share<Value>(value: Value): Shared<Value> {
    this.shared.set(this.nextKey, value);
    return { sharedKey: this.nextKey++ };
  }

  release({ sharedKey: key }: Shared<unknown>): void {
    this.shared.delete(key);
    for (const { holds, handle } of this.workers) {
      if (holds.delete(key)) handle.post({ type: 'release', key });
    }
  }

  close(): void {
    this.closed = true;
    for (const job of this.queue.splice(0)) job.reject(new Stopped());
    for (const worker of this.workers) this.end(worker);
  }

  private start(): Worker {
    const handle = this.startWorker({
      onMessage: (message) => this.receive(worker, message),
      onExit: () => this.bury(worker),
    });
    const worker: Worker = { handle, job: null, holds: new Set() };
    this.workers.add(worker);
    return worker;
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      const idle = [...this.workers].find((worker) => !worker.job);
      if (!idle && this.workers.size >= this.size) return;
      this.assign(idle ?? this.start(), this.queue.shift()!);
    }
  }

  private assign(worker: Worker, job: Job): void {
    for (const field of Object.values(job.input ?? {})) {
      const key = (field as Shared<unknown> | null)?.sharedKey;
      if (key === undefined || worker.holds.has(key) || !this.shared.has(key)) continue;
      worker.holds.add(key);
      worker.handle.post({ type: 'share', key, value: this.shared.get(key) });
    }
    worker.handle.post({
      type: 'run',
      task: job.task,
      input: job.input,
      audience: currentAudience(),
    });
    worker.job = job;
  }

  private receive(worker: Worker, message: FromWorker): void {
    if (message.type === 'progress') {
      worker.job?.options.onProgress?.(message.progress as never);
      return;
    }
    const job = this.takeJob(worker);
    if (message.type === 'done') job?.resolve(message.output as never);
    else job?.reject(unpackError(message.error));
    this.dispatch();
  }

  private stop(job: Job): void {
    const worker = [...this.workers].find((candidate) => candidate.job === job);
    if (worker) {
      worker.handle.post({ type: 'stop' });
      worker.killTimer = setTimeout(() => this.end(worker), STOP_GRACE_MS);
    } else if (this.queue.includes(job)) {
      this.queue.splice(this.queue.indexOf(job), 1);
      job.reject(new Stopped());
    }
  }

  private end(worker: Worker): void {
    this.workers.delete(worker);
    this.takeJob(worker)?.reject(new Stopped());
    worker.handle.kill();
    this.dispatch();
  }

  private bury(worker: Worker): void {
    if (!this.workers.delete(worker)) return;
    const job = this.takeJob(worker);
    if (!job) return;
    if (job.options.signal?.aborted) job.reject(new Stopped());
    else if (++job.deaths < MAX_DEATHS) this.queue.unshift(job);
    else {
      job.reject(
        new Error(
          t(
            'A worker ended {count, number} times on the same job. It may have run out of memory: close other programs, or try a smaller case.',
            { count: MAX_DEATHS },
          ),
        ),
      );
    }
    this.dispatch();
  }

  private takeJob(worker: Worker): Job | null {
    const { job } = worker;
    worker.job = null;
    clearTimeout(worker.killTimer);
    return job;
  }
}
