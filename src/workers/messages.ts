import type { Audience } from '../messages';
import type { PackedError } from '../model/errors';

export type ToWorker =
  | { type: 'share'; key: number; value: unknown }
  | { type: 'release'; key: number }
  | { type: 'run'; task: string; input: unknown; audience: Audience }
  | { type: 'stop' };

export type FromWorker =
  | { type: 'progress'; progress: unknown }
  | { type: 'done'; output: unknown }
  | { type: 'failed'; error: PackedError };

/** A running worker, as a host supplies it: a utility process or a thread. */
export interface WorkerHandle {
  post(message: ToWorker): void;
  kill(): void;
}

export type StartWorker = (events: {
  onMessage(message: FromWorker): void;
  /** The worker is gone, for whatever reason. */
  onExit(): void;
}) => WorkerHandle;
