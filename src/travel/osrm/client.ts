import * as z from 'zod';
import { InputError, Stopped } from '../../model/errors';
import type { Point } from '../../model/places';

const TIMEOUT_SECONDS = 30;
const URI_TOO_LONG = 414;

const position = z.tuple([z.number(), z.number()]);
const waypoints = z.array(z.object({ location: position })).optional();
const cells = z.array(z.array(z.number().nullable()));

/** In seconds and metres, as OSRM gives them. */
const REPLIES = {
  table: z.object({
    durations: cells,
    distances: cells.optional(),
    sources: waypoints,
    destinations: waypoints,
  }),
  route: z.object({
    routes: z.array(
      z.object({
        geometry: z.object({ coordinates: z.array(position) }),
        legs: z
          .array(
            z.object({
              steps: z
                .array(
                  z.object({
                    name: z.string().optional(),
                    ref: z.string().optional(),
                    distance: z.number(),
                  }),
                )
                .default([]),
            }),
          )
          .default([]),
      }),
    ),
  }),
};
const envelope = z.object({ code: z.string(), message: z.string().optional() });

export type Reply<Service extends keyof typeof REPLIES> = z.infer<(typeof REPLIES)[Service]>;

/** The server understood, and said no. `code` is OSRM's own, such as `TooBig`. */
export class Refusal extends InputError {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export class OsrmClient {
  private readonly base: string;

  constructor(
    url: string,
    private readonly signal?: AbortSignal,
    private readonly timeoutSeconds = TIMEOUT_SECONDS,
  ) {
    const parsed = parse(url);
    if (!parsed) {
      throw new InputError(
        `"${url}" is not a server's address. It begins with http:// or https://, and holds no password or query.`,
      );
    }
    this.base = parsed.href.replace(/\/+$/, '');
  }

  async ask<Service extends keyof typeof REPLIES>(
    service: Service,
    points: Point[],
    query: string,
  ): Promise<Reply<Service>> {
    const coordinates = points.map((point) => point.map((value) => value.toFixed(6))).join(';');
    const { status, body } = await this.get(`/${service}/v1/driving/${coordinates}?${query}`);
    if (status === URI_TOO_LONG) throw this.refusal('TooBig');
    const { data } = envelope.safeParse(body);
    if (data && data.code !== 'Ok') throw this.refusal(data.code, data.message);
    const reply = REPLIES[service].safeParse(body);
    if (!reply.success) throw this.fault(`did not answer as OSRM does (HTTP ${status})`);
    return reply.data as Reply<Service>;
  }

  fault(what: string): InputError {
    return new InputError(`The server at ${this.base} ${what}.`);
  }

  private refusal(code: string, message?: string): Refusal {
    const detail = message ? `${code}: ${message.slice(0, 200).replace(/\.$/, '')}` : code;
    return new Refusal(code, this.fault(`refused the request (${detail})`).message);
  }

  private async get(path: string): Promise<{ status: number; body: unknown }> {
    if (this.signal?.aborted) throw new Stopped();
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, this.timeoutSeconds * 1000);
    this.signal?.addEventListener('abort', abort);
    try {
      // Positions go to the server that was named, and to none that it points on to.
      const response = await fetch(this.base + path, {
        signal: controller.signal,
        redirect: 'manual',
      });
      const body: unknown = await response.json().catch((error) => {
        if (!(error instanceof SyntaxError)) throw error;
      });
      return { status: response.status, body };
    } catch {
      if (this.signal?.aborted) throw new Stopped();
      throw this.fault(
        controller.signal.aborted
          ? `did not answer within ${this.timeoutSeconds} s`
          : 'cannot be reached. Check the address and the connection',
      );
    } finally {
      clearTimeout(timer);
      this.signal?.removeEventListener('abort', abort);
    }
  }
}

function parse(text: string): URL | null {
  try {
    const url = new URL(text);
    const isPlain = !url.username && !url.password && !url.search && !url.hash;
    return /^https?:$/.test(url.protocol) && isPlain ? url : null;
  } catch {
    return null;
  }
}
