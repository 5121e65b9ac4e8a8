/** A large value that is copied to each worker once, however many tasks read it. */
export interface Shared<Value> {
  readonly sharedKey: number;
  /** Never set: it only carries the type. */
  readonly value?: Value;
}

export interface TaskContext<Progress> {
  /** The same object for the life of the handle, so a WeakMap can keep what is derived from it. */
  read<Value>(shared: Shared<Value>): Value;
  report(progress: Progress): void;
  /** Lets messages in, and says whether the caller wants an early answer. */
  shouldStop(): Promise<boolean>;
}

/**
 * Work for a worker. Input and output are copied, and `Shared` handles must be direct fields of
 * the input. A task is run again if its worker dies, so it must depend on its input alone.
 */
export interface Task<Input = never, Output = unknown, Progress = never> {
  name: string;
  run(input: Input, context: TaskContext<Progress>): Output | Promise<Output>;
}

export type AnyTask = Task<never, unknown, unknown>;

export function defineTask<Input, Output, Progress = never>(
  name: string,
  run: Task<Input, Output, Progress>['run'],
): Task<Input, Output, Progress> {
  return { name, run };
}

export interface RunOptions<Progress> {
  /** Asks the task for an early answer. One that gives none in time is ended with `Stopped`. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface Workers {
  /** How many tasks run at once. */
  readonly size: number;
  run<Input, Output, Progress>(
    task: Task<Input, Output, Progress>,
    input: Input,
    options?: RunOptions<Progress>,
  ): Promise<Output>;
  share<Value>(value: Value): Shared<Value>;
  release(shared: Shared<unknown>): void;
}

/** Shares a value for as long as `work` takes. */
export async function withShared<Value, Result>(
  workers: Workers,
  value: Value,
  work: (shared: Shared<Value>) => Promise<Result>,
): Promise<Result> {
  const shared = workers.share(value);
  try {
    return await work(shared);
  } finally {
    workers.release(shared);
  }
}
