import type * as z from 'zod';
import type { Services } from './services';

/** What a handler is given besides its input. */
export interface RequestContext<Progress = never> extends Services {
  /** Aborted when the screen asks to stop, or goes away. The handler's answer is still sent. */
  signal: AbortSignal;
  report(progress: Progress): void;
}

/** Input, output and progress are JSON, in which `Uint8Array`s may also stand. */
export interface Request<Input extends z.ZodType, Output, Progress> {
  input: Input;
  handle(input: z.output<Input>, call: RequestContext<Progress>): Output | Promise<Output>;
}

export function request<Input extends z.ZodType, Output, Progress = never>(
  input: Input,
  handle: Request<Input, Output, Progress>['handle'],
): Request<Input, Output, Progress> {
  return { input, handle };
}
