import * as z from 'zod';
import { InputError, packError, Stopped } from '../model/errors';
import type { Request } from './request';
import type { Services } from './services';
import { validate } from './validate';
import { decodeFrame, encodeFrame, type FromHost, type ToHost } from './wire';

export type RequestTable = Record<string, Request<z.ZodType, unknown, never>>;

const messageSchema: z.ZodType<ToHost> = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('call'),
    id: z.string().max(64),
    name: z.string().max(64),
    input: z.unknown().default(undefined),
  }),
  z.object({ type: z.literal('cancel'), id: z.string().max(64) }),
]);

/** The screen that a frame came from. */
export interface Caller {
  send(frame: Uint8Array): void;
  /** Aborted when the screen goes away. */
  gone: AbortSignal;
}

/** Answers a screen's requests, whatever carried them. */
export class Dispatcher {
  private readonly running = new Map<string, AbortController>();

  /** `loadRest` gives the requests that `table` lacks, for a host that starts with only a few. */
  constructor(
    private readonly table: RequestTable,
    private readonly services: Services,
    private readonly loadRest = async (): Promise<RequestTable> => ({}),
  ) {}

  /** Throws at once on a malformed frame. Otherwise resolves when the last answer is sent. */
  receive(frame: Uint8Array, caller: Caller): Promise<void> {
    const message = messageSchema.parse(decodeFrame(frame));
    if (message.type === 'call') return this.answer(message, caller);
    this.running.get(message.id)?.abort();
    return Promise.resolve();
  }

  private async answer(
    { id, name, input }: Extract<ToHost, { type: 'call' }>,
    caller: Caller,
  ): Promise<void> {
    const controller = new AbortController();
    const stop = (): void => controller.abort();
    const send = (message: FromHost): void => {
      if (!caller.gone.aborted && this.running.has(id)) caller.send(encodeFrame(message));
    };
    this.running.set(id, controller);
    caller.gone.addEventListener('abort', stop);
    try {
      const table = Object.hasOwn(this.table, name) ? this.table : await this.loadRest();
      if (!Object.hasOwn(table, name)) throw new Error(`There is no request named ${name}.`);
      const request = table[name];
      const output = await request.handle(validate(request.input, input), {
        ...this.services,
        signal: controller.signal,
        report: (progress) => send({ type: 'progress', id, progress }),
      });
      send({ type: 'done', id, output });
    } catch (error) {
      const expected = error instanceof InputError || error instanceof Stopped;
      if (!expected) this.services.log.write(`The request ${name} failed`, error);
      send({ type: 'failed', id, error: packError(error) });
    } finally {
      this.running.delete(id);
      caller.gone.removeEventListener('abort', stop);
    }
  }
}
