import type * as z from 'zod';
import type { Request } from '../src/app/request';
import type { REQUESTS } from '../src/app/table';
import { decodeFrame, encodeFrame, MAX_REQUEST_BYTES, type FromHost } from '../src/app/wire';
import { t } from '../src/messages';
import { InputError, Stopped, unpackError } from '../src/model/errors';
import type { RunOptions } from '../src/workers/task';
import { desktop } from './desktop';
import { desktopTransport, httpTransport } from './transport';

export type RequestName = keyof typeof REQUESTS;

type TypesOf<Name extends RequestName> =
  (typeof REQUESTS)[Name] extends Request<infer Input, infer Output, infer Progress>
    ? { input: z.input<Input>; output: Output; progress: Progress }
    : never;

export type InputOf<Name extends RequestName> = TypesOf<Name>['input'];
export type OutputOf<Name extends RequestName> = TypesOf<Name>['output'];
export type ProgressOf<Name extends RequestName> = TypesOf<Name>['progress'];

const serverGone = (): Error =>
  new Error(
    t(
      'The Soonest server does not answer. Start it again, and open the new address that it prints.',
    ),
  );
const tooLarge = (): Error =>
  new InputError(
    t('That is more than the {size, number} MB that can be read at once.', {
      size: MAX_REQUEST_BYTES / 2 ** 20,
    }),
  );

const listeners = new Map<string, (message: FromHost) => void>();

function receive(frame: Uint8Array): void {
  const message = decodeFrame(frame) as FromHost;
  listeners.get(message.id)?.(message);
}

const transport = desktop ? desktopTransport(desktop, receive) : httpTransport('api', receive);

/**
 * Asks the host for something in the table of requests. Aborting `signal` asks for an early
 * answer, which still arrives; a request that has none rejects with `Stopped`.
 */
export function api<Name extends RequestName>(
  name: Name,
  input: InputOf<Name>,
  { signal, onProgress }: RunOptions<ProgressOf<Name>> = {},
): Promise<OutputOf<Name>> {
  const id = crypto.randomUUID();
  let cancel: () => void;
  return new Promise<OutputOf<Name>>((resolve, reject) => {
    if (signal?.aborted) throw new Stopped();
    const frame = encodeFrame({ type: 'call', id, name, input });
    if (frame.length > MAX_REQUEST_BYTES) throw tooLarge();
    listeners.set(id, (message) => {
      if (message.type === 'progress') onProgress?.(message.progress as ProgressOf<Name>);
      else if (message.type === 'done') resolve(message.output as OutputOf<Name>);
      else reject(unpackError(message.error));
    });
    ({ cancel } = transport({ id, frame, lost: () => reject(serverGone()) }));
    signal?.addEventListener('abort', cancel);
  }).finally(() => {
    listeners.delete(id);
    if (cancel) signal?.removeEventListener('abort', cancel);
  });
}
