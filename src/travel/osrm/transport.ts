import { setTimeout as sleep } from 'node:timers/promises';
import { Stopped } from '../../model/errors';

// How requests reach a server: by which `fetch`, and how often.

type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** The public servers allow one request a second. */
export const PUBLIC_INTERVAL_MS = 1000;
const OWN_NETWORK =
  /^(localhost|\[::1\]|(127|10)(\.\d+){3}|(192\.168|172\.(1[6-9]|2\d|3[01]))(\.\d+){2}|[^.:]+|.+\.(local|lan|internal))$/;

let hostFetch: Fetch = (url, init) => fetch(url, init);

/** The desktop gives its own, which goes through the system's proxy. */
export function setFetch(own: Fetch): void {
  hostFetch = own;
}

export function send(url: string, init: RequestInit): Promise<Response> {
  return hostFetch(url, init);
}

/** Spaces the requests to one server, whichever plan makes them. */
export class Pace {
  private static readonly byOrigin = new Map<string, Pace>();
  private next = 0;

  /** A server on the planner's own network is not kept waiting until it asks for that. */
  static of({ origin, hostname }: URL): Pace {
    const interval = OWN_NETWORK.test(hostname) ? 0 : PUBLIC_INTERVAL_MS;
    if (!Pace.byOrigin.has(origin)) Pace.byOrigin.set(origin, new Pace(interval));
    return Pace.byOrigin.get(origin)!;
  }

  private constructor(public intervalMs: number) {}

  async turn(signal?: AbortSignal): Promise<void> {
    const now = performance.now();
    const start = Math.max(now, this.next);
    this.next = start + this.intervalMs;
    if (start > now) await sleep(start - now, undefined, { signal }).catch(() => undefined);
    if (signal?.aborted) throw new Stopped();
  }

  /** The server has asked for a rest, and from now on gets one between requests too. */
  holdOff(ms: number): void {
    this.intervalMs = Math.max(this.intervalMs, Math.min(ms, PUBLIC_INTERVAL_MS));
    this.next = performance.now() + ms;
  }
}
