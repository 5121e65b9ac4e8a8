import { message, type Message } from '../messages';
import { Journey, type Observer } from './journey';
import type { BrokenRule, Pause } from './plan';
import type { FleetVehicle, Problem, Tour } from './problem';
import type { MoveKind, Standpoint } from './rules/rule';
import { rulebookOf } from './rules/rulebook';

export interface TimedCall {
  place: number;
  move: MoveKind;
  status: Standpoint['status'];
  share: number;
  /** Of the leg that leads to it. */
  km: number;
  arrival: number;
  departure: number;
  wait: number;
  /** Set by `score`, since an order's depends on other routes. */
  loss: number;
}

export interface TimedTour {
  depot: number;
  /** Done calls first. */
  calls: TimedCall[];
  pauses: Pause[];
  /** The drive to the depot where it ends, if it does. */
  home: TimedCall | null;
  returnLoss: number;
  km: number;
  cost: number;
  /** By good: what its planned calls take from stock. */
  drawn: number[];
  broken: BrokenRule[];
}

/** Drives a tour, and writes down all that happens on it. */
export function timeTour(problem: Problem, vehicle: FleetVehicle, tour: Tour): TimedTour {
  const log = new Log(problem);
  log.broken.push(...brokenByTour(problem, vehicle, tour));
  const journey = new Journey(problem, vehicle, tour.depot, log);
  for (const [i, step] of tour.visits.entries()) journey.go(step, tour.shares?.[i]);
  journey.finish();
  const { calls, pauses, home, broken } = log;
  const { km, cost, returnLoss } = journey;
  const drawn = problem.goods.map((_, good) => journey.drawn(good));
  return { depot: tour.depot, calls, pauses, home, returnLoss, km, cost, drawn, broken };
}

export function brokenRule(
  rule: BrokenRule['rule'],
  { text, ...coded }: Message,
  vehicle: string,
  stop?: string,
): BrokenRule {
  return { rule, vehicle, ...(stop !== undefined && { stop }), message: text, ...coded };
}

class Log implements Observer {
  readonly calls: TimedCall[] = [];
  readonly pauses: Pause[] = [];
  readonly broken: BrokenRule[] = [];
  home: TimedCall | null = null;

  constructor(private readonly problem: Problem) {}

  moved(journey: Journey): void {
    const { place, move, status, share, legKm: km, arrival, time: departure, wait } = journey;
    const call = { place, move, status, share, km, arrival, departure, wait, loss: 0 };
    if (move === 'home') this.home = call;
    else if (move !== 'night') this.calls.push(call);
    if (status !== 'planned') return;

    const { names, trackers } = rulebookOf(this.problem);
    for (const name of journey.brokenRules()) {
      const breach = trackers[names.indexOf(name)].breach(journey, journey.excessOf(name));
      const stop = this.problem.ids[move === 'home' ? journey.from : place];
      this.broken.push(brokenRule(breach.rule, breach.message, journey.vehicle.id, stop));
    }
  }

  paused(type: Pause['type'], start: number, end: number, { place }: Journey, early = false): void {
    const last = this.calls.at(-1);
    const at = type === 'night' ? this.problem.ids[place] : undefined;
    // A depot at the end of the day takes no time to reload.
    if (at !== undefined && last) last.departure = Math.min(last.departure, start);
    this.pauses.push({
      type,
      start,
      end,
      after: this.calls.length,
      ...(at !== undefined && { at }),
      ...(early && { early }),
    });
  }
}

function* brokenByTour(
  { labels }: Problem,
  { id: vehicle, depots, fixed }: FleetVehicle,
  tour: Tour,
): Generator<BrokenRule> {
  if (!depots.includes(tour.depot)) {
    const depot = labels[tour.depot];
    const wording =
      depot === undefined
        ? message('broken.no-depot', '{vehicle} may not start from its first stop.', { vehicle })
        : message('broken.depot', '{vehicle} may not start from {depot}.', { vehicle, depot });
    yield brokenRule('depot', wording, vehicle);
  }
  if (fixed && fixed.join() !== tour.visits.join()) {
    const wording =
      fixed.length > 0
        ? message('broken.lock', 'The route of {vehicle} is locked.', { vehicle })
        : message('broken.withdrawn', '{vehicle} makes no more stops.', { vehicle });
    yield brokenRule('lock', wording, vehicle);
  }
}
