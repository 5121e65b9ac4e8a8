import * as z from 'zod';
import { t } from '../../messages';
import { InputError, Stopped } from '../../model/errors';
import type { Point } from '../../model/places';
import { Pace, PUBLIC_INTERVAL_MS, send } from './transport';

const TIMEOUT_SECONDS = 30;
const URI_TOO_LONG = 414;
const TOO_MANY_REQUESTS = 429;
const BUSY = [TOO_MANY_REQUESTS, 503];
const RETRIES = 4;
/** A server that asks for a longer rest is not waited for. */
const MAX_REST_MS = 60_000;
const USER_AGENT = 'Soonest (desktop route planner)';

const position = z.tuple([z.number(), z.number()]);
const waypoints = z.array(z.object({ location: position })).optional();
const cells = z.array(z.array(z.number().nullable()));
const step = z.object({
  name: z.string().optional(),
  ref: z.string().optional(),
  mode: z.string().optional(),
  distance: z.number(),
  geometry: z.object({ coordinates: z.array(position) }),
});

/** In seconds and metres, as OSRM gives them. */
const REPLIES = {
  table: z.object({
    durations: cells,
    distances: cells.optional(),
    sources: waypoints,
    destinations: waypoints,
  }),
  route: z.object({
    routes: z.array(z.object({ legs: z.array(z.object({ steps: z.array(step) })) })),
  }),
};
const envelope = z.object({ code: z.string(), message: z.string().optional() });

export type Reply<Service extends keyof typeof REPLIES> = z.infer<(typeof REPLIES)[Service]>;

/** The server understood, and said no. `code` is OSRM's own, such as `TooBig`. */
export class Refusal extends InputError {
  constructor(
    readonly code: string,
    message: string,
    /** In the server's own words. */
    readonly detail = '',
  ) {
    super(message);
  }
}

interface Answer {
  status: number;
  body: unknown;
  restMs?: number;
}

export class OsrmClient {
  readonly base: string;
  private readonly pace: Pace;

  constructor(
    url: string,
    private readonly signal?: AbortSignal,
    private readonly timeoutSeconds = TIMEOUT_SECONDS,
  ) {
    const parsed = parse(url);
    if (!parsed) {
      throw new InputError(
        t(
          '“{url}” is not a server’s address. It begins with http:// or https://, and holds no password or query.',
          { url },
        ),
      );
    }
    this.base = parsed.href.replace(/\/+$/, '');
    this.pace = Pace.of(parsed);
  }

  async ask<Service extends keyof typeof REPLIES>(
    service: Service,
    points: Point[],
    query: string,
  ): Promise<Reply<Service>> {
    const coordinates = points.map((point) => point.map((value) => value.toFixed(6))).join(';');
    const { status, body } = await this.getPatiently(
      `/${service}/v1/driving/${coordinates}?${query}`,
    );
    if (status === URI_TOO_LONG) throw this.refusal('TooBig');
    const { data } = envelope.safeParse(body);
    if (data && data.code !== 'Ok') throw this.refusal(data.code, data.message);
    const reply = REPLIES[service].safeParse(body);
    if (reply.success) return reply.data as Reply<Service>;
    throw new InputError(
      t('The server at {url} did not answer as OSRM does (HTTP {status}).', {
        url: this.base,
        status,
      }),
    );
  }

  private refusal(code: string, message = ''): Refusal {
    const detail = message ? `${code}: ${message.slice(0, 200).replace(/\.$/, '')}` : code;
    const text = t('The server at {url} refused the request ({detail}).', {
      url: this.base,
      detail,
    });
    return new Refusal(code, text, message);
  }

  /** Waits as long as a busy server asks, or else twice as long each time. */
  private async getPatiently(path: string): Promise<Answer> {
    for (let retry = 0; ; retry++) {
      await this.pace.turn(this.signal);
      const answer = await this.get(path);
      if (!BUSY.includes(answer.status)) return answer;
      const rest = answer.restMs ?? PUBLIC_INTERVAL_MS * 2 ** retry;
      if (retry === RETRIES || rest > MAX_REST_MS) {
        throw new InputError(
          t(
            'The server at {url} is too busy (HTTP {status}). Try again later: what has arrived is kept.',
            { url: this.base, status: answer.status },
          ),
        );
      }
      this.pace.holdOff(rest);
    }
  }

  private async get(path: string): Promise<Answer> {
    if (this.signal?.aborted) throw new Stopped();
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, this.timeoutSeconds * 1000);
    this.signal?.addEventListener('abort', abort);
    try {
      // Positions go to the server that was named, and to none that it points on to.
      const response = await send(this.base + path, {
        headers: { 'User-Agent': USER_AGENT },
        signal: controller.signal,
        redirect: 'manual',
      });
      const body: unknown = await response.json().catch((error) => {
        if (!(error instanceof SyntaxError)) throw error;
      });
      return { status: response.status, body, restMs: restOf(response.headers.get('Retry-After')) };
    } catch {
      if (this.signal?.aborted) throw new Stopped();
      const about = { url: this.base, seconds: this.timeoutSeconds };
      throw new InputError(
        controller.signal.aborted
          ? t('The server at {url} did not answer within {seconds, number} s.', about)
          : t(
              'The server at {url} cannot be reached. Check the address and the connection.',
              about,
            ),
      );
    } finally {
      clearTimeout(timer);
      this.signal?.removeEventListener('abort', abort);
    }
  }
}

/** `Retry-After` holds seconds or a date. */
function restOf(header: string | null): number | undefined {
  if (!header) return undefined;
  const ms = /^[\d.]+$/.test(header) ? 1000 * Number(header) : Date.parse(header) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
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
